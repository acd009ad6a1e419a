import java.util.Arrays;

public class Echo {
    public static void main(String[] args) {
        int from = 0;
        while (from < args.length && args[from].equals("-n")) {
            from++;
        }
        String line = String.join(" ", Arrays.copyOfRange(args, from, args.length));
        System.out.print(from == 0 ? line + "\n" : line);
    }
}
