package kata.boot;

/** The jar's entry point. It is compiled for Java 8, so that it can tell an old Java what to install. */
public final class Boot {
    private static final int OLDEST_JAVA = 17;

    private Boot() {}

    public static void main(String[] args) throws ReflectiveOperationException {
        String version = System.getProperty("java.specification.version").replaceFirst("^1\\.", "");
        if (Integer.parseInt(version) < OLDEST_JAVA) {
            refuse("Java " + version + " is too old: install a JDK, version 17 or newer.");
        }
        try {
            Class.forName("com.sun.source.util.JavacTask", false, Boot.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            refuse("This Java has no compiler: install a JDK, version 17 or newer, not just a JRE.");
        }
        Class.forName("kata.app.cli.Main").getMethod("main", String[].class).invoke(null, (Object) args);
    }

    private static void refuse(String sentence) {
        System.err.println("kata: " + sentence);
        System.exit(2);
    }
}
