package kata.engine.build.newer;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** Syntax from after Java 17. An older parser makes no tree of it, so it is known by its text, where an error is. */
public final class NewerSyntax {
    private record SyntaxRule(JavaNeed need, String errorKey, Pattern line) {
        SyntaxRule(int version, String feature, String errorKey, String line) {
            this(new JavaNeed(version, feature), errorKey, Pattern.compile(line));
        }
    }

    private static final String TYPE = "[A-Z][\\w.]*+(<[^;]{0,80}>)?(\\[])*+";
    private static final List<SyntaxRule> RULES = List.of(
            new SyntaxRule(
                    21, "a pattern in a switch", "", "\\bcase\\s+(null\\b|" + TYPE + "\\s+\\w+\\s*(->|:|when\\b))"),
            new SyntaxRule(
                    21,
                    "a record pattern",
                    "",
                    "\\b(case|instanceof)\\s+" + TYPE + "\\s*\\(\\s*(_|[\\w.<>\\[\\]]+[\\s(])"),
            new SyntaxRule(21, "a qualified constant in a case", "enum.label", "\\bcase\\s+\\w+\\.\\w"),
            new SyntaxRule(22, "the unnamed variable _", "", "(?<![\\w$])_\\s*([=,):]|->)"),
            new SyntaxRule(25, "a module import", "", "\\bimport\\s+module\\s+\\w"),
            new SyntaxRule(25, "code before a constructor's call", "call.must.be.first", "\\b(super|this)\\s*\\("));
    private static final Pattern NOT_CODE = Pattern.compile(
            "(?s)\"\"\".*?(\"\"\"|\\z)|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"?|'\\\\?.'|//[^\\n]*|/\\*.*?(\\*/|\\z)");
    private static final Pattern BRACE_OR_MAIN = Pattern.compile("[{}]|\\bvoid\\s+main\\s*\\(");

    private NewerSyntax() {}

    /**
     * What a source that does not compile would need.
     *
     * @param errors the compiler's, in this source */
    public static Stream<JavaNeed> in(String source, List<Diagnostic<? extends JavaFileObject>> errors) {
        String code = codeOf(source);
        List<String> lines = code.lines().toList();
        Stream<JavaNeed> onLines = errors.stream()
                .filter(error -> error.getLineNumber() > 0 && error.getLineNumber() <= lines.size())
                .flatMap(error -> RULES.stream()
                        .filter(rule -> error.getCode().contains(rule.errorKey())
                                && rule.line()
                                        .matcher(lines.get((int) error.getLineNumber() - 1))
                                        .find())
                        .map(SyntaxRule::need));
        return Stream.concat(
                Stream.of(new JavaNeed(JavaNeed.FLEXIBLE_MAIN, "a main method outside a class"))
                        .filter(need -> hasBareMain(source)),
                onLines);
    }

    /** With a brace too many or too few, a main method only seems to stand outside its class. */
    public static boolean hasBareMain(String source) {
        int depth = 0;
        boolean found = false;
        for (Matcher next = BRACE_OR_MAIN.matcher(codeOf(source)); depth >= 0 && next.find(); ) {
            switch (next.group()) {
                case "{" -> depth++;
                case "}" -> depth--;
                default -> found |= depth == 0;
            }
        }
        return found && depth == 0;
    }

    /** Without comments and literals, on the same lines. */
    private static String codeOf(String source) {
        return NOT_CODE.matcher(source).replaceAll(text -> " " + text.group().replaceAll("[^\\n]", ""));
    }
}
