public class Hello {
    public static void main(String[] args) {
        String[] names = args.length == 0 ? new String[] {"world"} : args;
        for (int i = 0; i < names.length; i++) {
            System.out.printf("Hello %s%n", names[i]);
        }
    }
}
