package kata.app.author;

import static java.util.stream.Collectors.joining;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kata.engine.io.Folders;
import kata.engine.io.KataException;
import kata.engine.io.SavedText;

/** Lists labs in course.toml and in the POMs, and leaves the rest of each file as its author wrote it. */
public final class LabRegistration {
    private static final Pattern SOURCES = Pattern.compile("(?:[ \\t]*<source>[a-z0-9]+/(src|test)</source>\\R)+");
    private static final Pattern SOURCE = Pattern.compile("([ \\t]*)<source>([a-z0-9]+)/\\w+</source>(\\R)");

    /** From the key to the last name in its list; comments may stand anywhere in between. */
    private static final Pattern LABS =
            Pattern.compile("(?m)^\\uFEFF?[ \\t]*[\"']?labs[\"']?\\s*=\\s*\\[(?:(?:[\\s,]|#.*+)*+[\"']\\w+[\"'])*+");

    private LabRegistration() {}

    /** Rewrites each list of the labs' source folders. */
    public static String withSources(String pom, UnaryOperator<List<String>> change) {
        return SOURCES.matcher(pom).replaceAll(block -> {
            List<MatchResult> lines = SOURCE.matcher(block.group()).results().toList();
            return change.apply(lines.stream().map(line -> line.group(2)).toList()).stream()
                    .distinct()
                    .map(lab -> lines.get(0).group(1) + "<source>" + lab + "/" + block.group(1) + "</source>"
                            + lines.get(0).group(3))
                    .collect(joining());
        });
    }

    static void addToPom(Path pom, String lab) {
        edit(
                pom,
                text -> withSources(
                        text,
                        labs -> Stream.concat(labs.stream(), Stream.of(lab)).toList()));
    }

    static void addToCourse(Path manifest, String lab) {
        edit(manifest, text -> {
            Matcher list = LABS.matcher(text);
            if (!list.find()) {
                throw new KataException("The lab is written, but " + manifest + " has no plain list of labs. Add \""
                        + lab + "\" to it.");
            }
            return text.substring(0, list.end())
                    + (list.group().endsWith("[") ? "" : ", ")
                    + '"'
                    + lab
                    + '"'
                    + text.substring(list.end());
        });
    }

    private static void edit(Path file, UnaryOperator<String> change) {
        byte[] bytes = Folders.read(file);
        Charset charset = SavedText.charsetOf(bytes);
        Folders.write(file, change.apply(new String(bytes, charset)).getBytes(charset));
    }
}
