import java.util.Scanner;

public class Hello {
    public static void main(String[] args) {
        for (String arg : args) {
            if (arg.matches("-.+")) {
                System.err.println("hello: unknown option " + arg);
                System.exit(2);
            }
        }
        String word = System.getenv().getOrDefault("GREETING", "");
        String start = word.isEmpty() ? "Hello " : word + " ";
        Scanner in = new Scanner(System.in);
        for (String who : args.length > 0 ? args : new String[] {"world"}) {
            if (!who.equals("-")) {
                System.out.println(start + who);
            }
            while (who.equals("-") && in.hasNextLine()) {
                System.out.println(start + in.nextLine());
            }
        }
    }
}
