package hello;

/** Greets the people who are named in its arguments. */
public final class Hello {
    public static void main(String[] args) {
        if (args.length == 0) {
            greet("world");
        }
        for (String name : args) {
            greet(name);
        }
    }

    private static void greet(String name) {
        System.out.println("Hello " + name);
    }
}
