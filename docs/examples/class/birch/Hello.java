public class Hello {
    public static void main(String[] names) {
        String greeting = System.getenv().getOrDefault("GREETING", "Hello");
        if (names.length == 0) System.out.println(greeting + " world");
        for (int i = 0; i < names.length; i++) System.out.println(greeting + " " + names[i]);
    }
}
