import java.util.Scanner;

public class Hello {
    public static void main(String[] args) {
        for (String arg : args) {
            if (arg.length() > 1 && arg.charAt(0) == '-') {
                System.err.println("unknown option " + arg);
                System.exit(2);
            }
        }
        String word = System.getenv("GREETING");
        word = word == null || word.isEmpty() ? "Hello" : word;
        Scanner in = new Scanner(System.in, "UTF-8");
        for (String arg : args.length == 0 ? new String[] {"world"} : args) {
            if (!arg.equals("-")) System.out.println(word + " " + arg);
            else while (in.hasNextLine()) System.out.println(word + " " + in.nextLine());
        }
    }
}
