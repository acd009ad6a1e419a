package kata.boot;

import java.io.File;
import java.util.regex.Pattern;

/** Tells kata.cmd whether the jar is older than its sources, which cmd cannot find out by itself. */
public final class JarAge {
    /** A learner's own files are left out, so that editing them never causes a build. */
    private static final Pattern LEFT_OUT =
            Pattern.compile(".*/target|/exercises/[^/]+/src|/grader/[^/]+/src/test|.*/My\\p{Lu}[^/]*Test\\.java");

    private static final Pattern SOURCE = Pattern.compile("/grader/[^/]+/src/.+|.*(/cases|\\.(java|toml|md|xml|yml))");

    private JarAge() {}

    /** The arguments are the repository and the jar. The status is 1 if the jar is too old. */
    public static void main(String[] args) {
        long built = new File(args[1]).lastModified();
        for (String part : new String[] {
            "/pom.xml", "/grader", "/exercises", "/docs/learners.md", "/.github/workflows/grade-push.yml"
        }) {
            if (isNewer(new File(args[0] + part), part, built)) {
                System.exit(1);
            }
        }
    }

    private static boolean isNewer(File file, String path, long built) {
        if (LEFT_OUT.matcher(path).matches()) {
            return false;
        }
        File[] children = file.listFiles();
        for (File child : children == null ? new File[0] : children) {
            if (isNewer(child, path + "/" + child.getName(), built)) {
                return true;
            }
        }
        return SOURCE.matcher(path).matches() && file.lastModified() > built;
    }
}
