package kata.engine.explain.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import kata.engine.SampleLabs;
import kata.engine.build.BuildResult;
import kata.engine.build.LabCompiler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** CI runs this on each supported JDK, as javac's keys and positions differ between them. */
class CompileCausesIT {
    @TempDir
    Path folder;

    private List<CompileError> errorsIn(String source) {
        try (LabCompiler compiler = SampleLabs.builder(source)) {
            BuildResult build = compiler.build(SampleLabs.lab(folder));
            assertThat(build).isInstanceOf(BuildResult.Broken.class);
            return ((BuildResult.Broken) build).errors();
        }
    }

    /** A ~ starts a new line. */
    private static String program(String members, String main) {
        return ("import java.io.*;~import java.util.*;~public class Demo {~    " + members
                        + "~    public static void main(String[] args) {~        " + main.replace("~", "~        ")
                        + "~    }~}~")
                .replace('~', '\n');
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
        int n = 1~n++;                                 # A semicolon is missing           # int n = 1;
        System.out.println("a")~int n;                 # A semicolon is missing           # System.out.println("a");
        int count = 0;~cuont++;                        # the name is count                # count++;
        total = 1;                                     # total is not declared            # ``
        for (int i = 0; i < 2; i++) {}~args[i] = "";   # lives only inside that block     # ``
        System.out.println("a" + );                    # Nothing follows the +            # ``
        public int n = 1;                              # cannot be public                 # int n = 1;
        System.out.pirnt("a");  # is misspelt # System.out.print("a");
        System.out.printline("a");                     # the name is println              # System.out.println("a");
        system.out.println("a");                       # Upper and lower case matter      # System.out.println("a");
        string s = "";                                 # the name is String               # String s = "";
        int n = args.length();                         # with no parentheses              # int n = args.length;
        int n = args[0].length;                        # a method with parentheses        # int n = args[0].length();
        Path p = null;                                 # import java.nio.file.Path;       # ``
        Files.readString(null);                        # import java.nio.file.Files;      # ``
        Scanner in = Scanner(System.in);               # is made with new                 # Scanner in = new Scanner(System.in);
        int n = 0;~n + 1;                              # no statement                     # ``
        if (args.length == 0 {~}                       # A ) is missing                   # if (args.length == 0) {
        System.out.println("a"));                      # more ) than (                    # ``
        if args.length == 0 {~}                        # must stand in parentheses        # if (args.length == 0) {
        for (int i = 0, i < 2, i++) {}                 # separated by semicolons          # for (int i = 0; i < 2; i++) {}
        for (String s in args) {}                      # with a colon                     # for (String s : args) {}
        if (true) {~} elif (false) {~}                 # two words: else if               # } else if (false) {
        if (true); {~} else {~}                        # ends that if                     # ``
        int count = args[0];                           # args[0] is a String, and an int  # int count = Integer.parseInt(args[0]);
        int n = 1L;                                    # could lose part                  # ``
        int n = 0;~if (n = 1) {}                       # A single = assigns               # if (n == 1) {}
        String s;~while (s = "".trim() != null) {}     # before the assignment            # while ((s = "".trim()) != null) {}
        return 1;                                      # call System.exit                 # ``
        new BufferedReader(System.in);                 # and a Reader is needed           # new BufferedReader(new InputStreamReader(System.in));
        System.out.println("a", "b");                  # takes one value                  # ``
        "a".substring();                               # takes (int) or (int, int)        # ``
        if (args[0].charAt(0) == "-") {}               # A char has single quotes         # ``
        System.out.println("a);                        # has no partner                   # ``
        System.out.println('ab');                      # exactly one character            # System.out.println("ab");
        System.out.println("a" args[0]);               # Put a + between them             # ``
        int n = 0;~int n = 1;                          # n is declared already            # ``
        int n;~n++;                                    # n has no value yet               # ``
        System.in.read();                              # can throw IOException            # ``
        new FileReader("a");                           # can throw FileNotFoundException  # ``
        List<int> all;                                 # Integer for int                  # ``
        List<String> all = new List<>();               # such as ArrayList                # ``
        char c = args[0][0];                           # charAt(index)                    # ``
        int n = 0;~n.equals(1);                        # Compare it with ==               # ``
        return;~int n;                                 # can never run                    # ``
        try {~}~int n;                                 # needs a catch                    # ``
        static void f() {~}                            # inside another                   # ``
        System.out.println(\u201ca\u201d);             # curly quotes                     # System.out.println("a");
        int[] all = {1};~int n = all;                  # Take one item                    # ``
        List all = null;~String s = all.get(0);        # the type of its items            # ``
        char c = "a";                                  # A char has single quotes         # ``
        if (args.length) {}                            # must be true or false            # ``
        while (1) {}                                   # must be true or false            # ``
        for (; 1; ) {}                                 # must be true or false            # ``
        do {} while (1);                               # must be true or false            # ``
        String s = args["0"];                          # and an int is needed             # ``
        int[] all = new int[2L];                       # could lose part                  # ``
        int n = null;                                  # null is no value                 # ``
        int n = System.out.println();                  # returns nothing                  # ``
        String s = "";~if (s = "a") {}                 # A single = assigns               # if (s.equals("a")) {}
        String s;~s = 1 + 1;                           # and a String is needed           # s = String.valueOf(1 + 1);
        int n = (int) args[0];                         # A cast cannot convert            # int n = Integer.parseInt(args[0]);
        boolean b = (boolean) 1;                       # must be true or false            # ``
        for (int n : args) {}                          # the type of one item             # ``
        for (char c : args[0]) {}                      # toCharArray                      # ``
        for (int n : args.length) {}                   # a counting for                   # ``
        if (!args[0] == "") {}                         # needs true or false              # ``
        args[0]++;                                     # needs a number                   # ``
        if (args.length && true) {}                    # a whole test                     # ``
        if (args[0] < args[1]) {}                      # compareTo                        # ``
        if (args[0] > 1) {}                            # into a number first              # ``
        if (args == 1) {}                              # the same kind of value           # ``
        if (args.length = 0) {}                        # To compare, use ==               # ``
        "a".charAt(0) = 'b';                           # must be a variable               # ``
        final int n = 1;~n = 2;                        # n is final                       # ``
        int n = 0;~n++;~Runnable r = () -> "".repeat(n); # only if it never changes       # ``
        Runnable r = () -> System.in.read();           # A lambda cannot pass it on       # ``
        throw new IOException();                       # can throw IOException            # ``
        try (Reader in = new StringReader("")) {}      # can throw IOException            # ``
        try {} catch (IOException e) {}                # Nothing in this try              # ``
        try {} catch (Exception e) {} catch (Error | RuntimeException e) {} # narrower exception first # ``
        break;                                         # only inside a loop               # ``
        System.out.println().trim();                   # no dot can follow                # ``
        args.length.trim();                            # convert it with String.valueOf   # ``
        System.out.println(System.gc());               # returns nothing                  # ``
        int n = {1};                                   # Add [] to its type               # ``
        switch (1) { case 1: case 1: }                 # has that case already            # ``
        String.length();                               # Call it on an object             # ``
        this.toString();                               # no object for this               # ``
        new File();                                    # new File takes                   # ``
        args.add("a");                                 # is an array, which has no add    # ``
        args[0].frobnicate();                          # String has no method frobnicate  # ``
        System.output.println();                       # System has no field output       # ``
        frobnicate();                                  # has no method frobnicate         # ``
        Frobnicator f;                                 # Nothing is named Frobnicator     # ``
        n++;~int n = 0;                                # before it is declared            # ``
        println("a");                                  # It is written System.out.println # System.out.println("a");
        Paht p;                                        # Nothing is named Paht            # ``
        Filess.delete(null);                           # the name is Files                # ``
        long n = 5000000000;                           # with an L at its end             # long n = 5000000000L;
        char c = '';                                   # exactly one character            # ``
        char c = 'a;                                   # has no partner                   # ``
        int\u200bn;                                    # invisible character              # ``
        int n = 1 \u00d7 2;                            # only inside quotes               # ``
        int n = 1~int m = 2~int k;                     # A semicolon is missing           # int n = 1;
        for (int i = 0 i < 2; i++) {}                  # One is missing                   # for (int i = 0; i < 2; i++) {}
        Math.max(1 2);                                 # side by side                     # ``
        args[0 = "";                                   # A ] is missing                   # ``
        if (true) int n = 1;                           # Put the body in braces           # ``
        catch (Exception e) {}                         # no try right before it           # ``
        int n;~if (true) n = "".length()~"".trim();    # A semicolon is missing           # if (true) n = "".length();
        for (String a : args) a.trim()~int n;          # A semicolon is missing           # for (String a : args) a.trim();
        do {~} while (true)~int n;                     # A semicolon is missing           # } while (true);
        int n;~while (n = System.in.read()) {}         # which marks the end              # while ((n = System.in.read()) != -1) {}
        int n;~while (n = "".length()) {}              # Compare the value                # ``
        import java.util.List;                         # at the top of the file           # ``
        int\u00a0n;                                    # non-breaking space               # ``
        """)
    void aStatementGetsItsCause(String main, String cause, String mended) {
        CompileError error = errorsIn(program("", main)).get(0);
        assertThat(error.cause()).as(error.toString()).contains(cause);
        assertThat(error.mended()).isEqualTo(mended);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        int count;                                     # count++;     # Declare count static
        void greet() {}                                # greet();     # Declare greet static
        class Part {}                                  # new Part();  # Declare the class static
        static int one() { if (true) { return 1; } }   # one();       # must return an int
        static greet() {}                              # greet();     # needs a return type
        static void greet(String name) {}              # greet();     # takes (String), and is given ()
        static void greet(name) {}                     # greet();     # needs a type and a name
        static void greet(String name) {}              # greet(String name); # without their types
        System.out.println("a");                       # int n;       # outside any method
        if (true) {}                                   # int n;       # outside any method
        static int one() { return; }                   # one();       # this return has no value
        static int one() { return "1"; }               # one();       # and an int is needed
        static void go() { return 1; }                 # go();        # Give it a return type
        static void go() {} static void go() {}        # go();        # declared twice
        static void go() { int n = 0; }                # n++;         # belongs to another
        final int count;                               # int n;       # never gets a value
        Demo() { System.in.read(); }                   # int n;       # the head of the constructor
        static class Job implements Runnable {}        # int n;       # that its interface demands
        count(1);                                      # int n;       # outside any method
        pubic static void greet() {}                   # int n;       # Java's word is public
        """)
    void aMemberGetsItsCause(String members, String main, String cause) {
        CompileError error = errorsIn(program(members, main)).get(0);
        assertThat(error.cause()).as(error.toString()).contains(cause);
    }

    @Test
    void aLostBraceIsShownWhereItsBlockOpensAndWithoutEchoes() {
        assertThat(errorsIn(program(
                        "", "for (String arg : args) {~    if (arg.isEmpty()) {~        System.exit(2);~}~int n;")))
                .singleElement()
                .satisfies(error -> {
                    assertThat(error.line()).isEqualTo(7);
                    assertThat(error.cause()).contains("A } is missing", "after line 8");
                });
    }

    @Test
    void aLostOpeningBraceIsToldFromOneTooMany() {
        assertThat(errorsIn(program("", "if (true)~    System.exit(1);~}~System.exit(0);"))
                        .get(0)
                        .mended())
                .isEqualTo("if (true) {");
        assertThat(errorsIn(program("", "System.exit(1);~}~System.exit(0);"))
                        .get(0)
                        .cause())
                .contains("one too many");
    }

    @Test
    void aWindowsPathInACommentIsNamed() {
        assertThat(errorsIn("// saved in C:\\users\\me\n" + program("", ""))
                        .get(0)
                        .cause())
                .contains("even in a comment");
    }

    @Test
    void aMisspeltImportIsMendedWhereItIsUsed() {
        assertThat(errorsIn(program("", "Scanner in;").replace("java.util.*", "java.utils.Scanner"))
                        .get(0)
                        .mended())
                .isEqualTo("import java.util.Scanner;");
    }

    @Test
    void aNearNameOfAnotherTypeIsNoMisspelling() {
        assertThat(errorsIn(program("", "int lines = 0;~line = \"a\";")).get(0).cause())
                .contains("line is not declared");
    }

    @Test
    void windowsLineEndsChangeNothing() {
        String source = program("", "int n = 1~n++;");
        assertThat(errorsIn(source.replace("\n", "\r\n"))).isEqualTo(errorsIn(source));
    }
}
