package kata.app.classroom.download;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import kata.app.intake.Downloads;

/** A right program of two classes, handed in as carelessly as chance has it. */
final class RandomPacking {
    private static final List<String> HOMES = List.of(
            "",
            "src/",
            "src/main/java/",
            "exercises/hello/src/hello/",
            "Lab 1/",
            "final/",
            "Copy of lab/",
            "Zo\u00eb/work/");
    private static final List<String> SIDES =
            List.of("old/", "backup/src/", "build/tmp/", "notes/", "out/", "v1/", "misc/", "src/", "");
    private static final List<String> NAMES = List.of(
            "%s.java", "%s.java", "%s.java", "%s (1).java", "%s-1.java", "%s.java.txt", "%s copy.java", "%s.JAVA");

    private final Random dice;
    private final String owner;

    /** @param owner stands in each right file, and in no other */
    RandomPacking(Random dice, String owner) {
        this.dice = dice;
        this.owner = owner;
    }

    static String markOf(String owner) {
        return "\"caf\u00e9 " + owner + "\"";
    }

    Map<String, byte[]> files() {
        String home = any(HOMES);
        String main = oneIn(12) ? any(List.of("Main", "hello")) : "Hello";
        Map<String, byte[]> files = new TreeMap<>();
        files.put(home + any(NAMES).formatted(main), saved(mainClass(main, markOf(owner))));
        files.put(home + any(NAMES).formatted("Words"), saved(words(markOf(owner))));
        for (int copies = dice.nextInt(3); copies > 0; copies--) {
            String side = any(SIDES);
            if (!oneIn(4)) {
                files.putIfAbsent(
                        side + any(NAMES).formatted("Hello"),
                        saved(mainClass("Hello", oneIn(4) ? "broken(" : "\"early\"")));
            }
            if (oneIn(2)) {
                files.putIfAbsent(side + any(NAMES).formatted("Words"), saved(words("\"early\"")));
            }
        }
        if (oneIn(4)) {
            files.put(
                    any(List.of("__MACOSX/._Hello.java", "bin/Hello.class", "report.pdf", ".idea/Hello.java")),
                    new byte[] {0, 5});
        }
        for (int depth = dice.nextInt(3); depth > 0; depth--) {
            files = packed(files);
        }
        return files;
    }

    private Map<String, byte[]> packed(Map<String, byte[]> files) {
        String folder = oneIn(3) ? "hand-in/" : "";
        return switch (dice.nextInt(5)) {
            case 0 -> Map.of(folder + "work.tar", Downloads.tar(files, false));
            case 1 -> Map.of(folder + "work.tar.gz", Downloads.tar(files, true));
            case 2 -> Map.of(folder + "work.jar", Downloads.zip(files));
            default -> Map.of(folder + "work.zip", Downloads.zip(files));
        };
    }

    private String mainClass(String name, String literal) {
        return (oneIn(10) ? "import javafx.util.Pair;\n" : "") + "// ~\npublic class " + name
                + " {\n  public static void main(String[] a) { System.out.print(" + literal + " + Words.it); }\n}\n";
    }

    private static String words(String literal) {
        return "// ~\nclass Words { static String it = " + literal + "; }\n";
    }

    private byte[] saved(String source) {
        String text = source.replace("\n", any(List.of("\n", "\r\n", "\r")));
        return switch (dice.nextInt(8)) {
            case 0 -> text.getBytes(StandardCharsets.UTF_16);
            case 1 -> text.getBytes(StandardCharsets.UTF_16LE);
            case 2 -> text.getBytes(ISO_8859_1);
            case 3 -> ("\ufeff" + text).getBytes(UTF_8);
            case 4 ->
                new String(text.getBytes(UTF_8), ISO_8859_1)
                        .replace('~', '\u00e9')
                        .getBytes(ISO_8859_1);
            default -> text.getBytes(UTF_8);
        };
    }

    private <T> T any(List<T> choices) {
        return choices.get(dice.nextInt(choices.size()));
    }

    private boolean oneIn(int times) {
        return dice.nextInt(times) == 0;
    }
}
