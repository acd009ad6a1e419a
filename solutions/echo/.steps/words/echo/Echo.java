package echo;

/** Prints its arguments on one line. */
public class Echo {
    public static void main(String[] args) {
        System.out.println(String.join(" ", args));
    }
}
