package kata.engine.explain.compiler;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.Diagnostic;

/** Why a source does not parse. Most causes are found by trying a mend, which the parser then has to accept. */
public final class SyntaxCauses {
    private final SourceText source;
    private final String key;
    private final int at;

    private SyntaxCauses(SourceText source, String key, int at) {
        this.source = source;
        this.key = key;
        this.at = at;
    }

    /** The likeliest first. */
    public static List<Diagnosis> of(String text, Diagnostic<?> error) {
        SyntaxCauses causes =
                new SyntaxCauses(new SourceText(text), error.getCode().replace("compiler.err.", ""), (int)
                        Math.max(0, Math.min(error.getPosition(), text.length())));
        return causes.all().toList();
    }

    private Stream<Diagnosis> all() {
        return Stream.of(
                        CharacterCauses.of(key, source, at),
                        BraceCauses.of(source, at),
                        semicolonAtLineEnd(),
                        LineCauses.of(source, at),
                        brackets(),
                        betweenValues(),
                        structure())
                .flatMap(each -> each);
    }

    private Stream<Diagnosis> semicolonAtLineEnd() {
        return IntStream.of(source.endOfCodeBefore(source.lineEnd(at)), source.endOfCodeBefore(source.lineStart(at)))
                .filter(end -> end > 0
                        && source.code.substring(end - 1, end).matches("[\\w)\\]\"'*}+-]")
                        && endsStatement(source.codeLine(end).strip()))
                .mapToObj(end -> source.inserting(end, ";", "A semicolon is missing at the end of this line."));
    }

    /** After the bare head of an if or a loop, a semicolon would parse, and be a new mistake. */
    private static boolean endsStatement(String line) {
        String flat = line;
        for (int depth = 0; depth < 10; depth++) {
            flat = flat.replaceAll("\\([^()]*\\)", "#");
        }
        return !flat.matches(
                "}|(} *)?(else|(else +)?if *#)|(for|while) *#|(if|for|while)\\b[^#]*|case\\b[^:>]*|[\\w.]+\\.\\w+");
    }

    private Stream<Diagnosis> brackets() {
        int start = Math.max(source.code.lastIndexOf('{', at - 1), source.code.lastIndexOf('}', at - 1)) + 1;
        String near = source.code.substring(start, source.lineEnd(at));
        return Stream.of("()", "[]").flatMap(pair -> {
            String open = pair.substring(0, 1);
            String close = pair.substring(1);
            int unclosed =
                    near.replace(close, "").length() - near.replace(open, "").length();
            if (unclosed > 0) {
                String cause = "A " + close + " is missing: this statement has more " + open + " than " + close + ".";
                int end = source.endOfCodeBefore(source.lineEnd(at));
                // Only with one pair on the line is it plain where the other half goes.
                boolean plain =
                        source.codeLine(at).indexOf(open) == source.codeLine(at).lastIndexOf(open);
                Stream<Diagnosis> mends = IntStream.of(at, Math.max(0, end - 1), end)
                        .map(source::endOfCodeBefore)
                        .distinct()
                        .mapToObj(place -> source.inserting(place, close.repeat(unclosed), cause))
                        .map(found -> plain ? found : found.uncertain());
                boolean statementEnds = source.codeLine(at).matches("(?!\\s*(for|try)\\b).*;\\s*");
                return statementEnds ? Stream.concat(mends, Stream.of(Diagnosis.evident(at, cause))) : mends;
            }
            int last = source.code.lastIndexOf(close, source.lineEnd(at));
            String cause = "This statement has more " + close + " than " + open + ": a " + open + " is missing, or a "
                    + close + " is one too many.";
            return unclosed == 0
                    ? Stream.<Diagnosis>empty()
                    : Stream.of(
                            source.inserting(at, open, cause).uncertain(),
                            source.replacing(last, last + 1, "", cause).uncertain(),
                            Diagnosis.evident(at, cause));
        });
    }

    private Stream<Diagnosis> betweenValues() {
        int end = source.endOfCodeBefore(at);
        String next = source.code.substring(at).stripLeading();
        if (!key.startsWith("expected") || end == 0) {
            return Stream.empty();
        }
        boolean besideText = source.code.charAt(end - 1) == '"' || next.startsWith("\"");
        if (source.codeLine(at).matches("\\s*for\\b.*")) {
            return Stream.of(source.inserting(
                    end,
                    ";",
                    "A for has three parts, with a semicolon after the first and the second. One is missing."));
        }
        return Stream.of(
                        source.inserting(
                                        end,
                                        " +",
                                        besideText
                                                ? "Nothing joins this text to the value beside it. Put a + between them; a quote inside a string is written \\\"."
                                                : "Two values stand side by side. An operator or a comma is missing between them.")
                                .uncertain(),
                        source.inserting(end, ",", "A comma is missing between these two.")
                                .uncertain(),
                        source.inserting(end, ";", "A semicolon is missing here.")
                                .uncertain())
                .filter(found -> source.lineNumber(end) == source.lineNumber(source.code.length() - next.length())
                        ? besideText
                                || source.codeLine(at)
                                        .substring(0, at - source.lineStart(at))
                                        .contains("(")
                        : true);
    }

    /** Causes that the key, or the depth of the braces, shows by itself. */
    private Stream<Diagnosis> structure() {
        String line = source.codeLine(at).strip();
        int depth = source.code
                .chars()
                .limit(source.lineStart(at))
                .map(letter -> letter == '{' ? 1 : letter == '}' ? -1 : 0)
                .sum();
        boolean declaresMethod = line.matches(
                "((public|private|static) +)+[\\w<>\\[\\], ]+\\(.*|(void|int|boolean|String) +\\w+ *\\(.*");
        String cause =
                switch (key) {
                    case "invalid.meth.decl.ret.type.req" ->
                        line.endsWith(";")
                                ? outsideMethod()
                                : "A method needs a return type before its name: void, if it returns nothing. A constructor has none, but must be named exactly like its class.";
                    case "else.without.if" -> withoutIf();
                    case "catch.without.try", "finally.without.try" ->
                        "This block has no try right before it. Write try { ... } and then catch, with nothing between.";
                    case "try.without.catch.finally.or.resource.decls" ->
                        "A try needs a catch or a finally right after its block.";
                    case "variable.not.allowed" ->
                        "A variable cannot be declared as the only statement of an if or a loop. Put the body in braces.";
                    case "orphaned" -> "This case stands outside the braces of its switch.";
                    case "not.stmt" ->
                        "This is a value, and no statement: nothing is done with it. Assign it, print it, or remove it.";
                    default -> "";
                };
        if (line.matches("(} *)?else\\b.*") && key.startsWith("illegal.start")) {
            cause = withoutIf();
        } else if (line.startsWith("import ") && depth > 0) {
            cause = "Imports stand at the top of the file, after the package line and before the class.";
        } else if (line.startsWith("package ")) {
            cause = source.endOfCodeBefore(source.lineStart(at)) > 0
                    ? "The package line must be the first of the file, before the imports."
                    : cause;
        } else if (declaresMethod
                && depth > 1
                && cause.isEmpty()
                && key.matches("illegal.start.of.expr|expected")
                && startsBeforeParameters()) {
            cause =
                    "A method cannot be declared inside another. Close the one before it with }, and put this one beside it.";
        } else if (declaresMethod && depth == 0) {
            cause = "This method stands outside the class. Move it before the class's last }.";
        } else if (depth == 1 && line.matches("(if|for|while|try|return)\\b.*|[\\w.]+ *(\\(.*\\)|=.*|\\+\\+);")) {
            cause = outsideMethod();
        }
        return cause.isEmpty() ? Stream.empty() : Stream.of(Diagnosis.evident(at, cause));
    }

    private boolean startsBeforeParameters() {
        // In a nested class a method is in its right place, and the error is in its parameters.
        return !source.code.substring(source.lineStart(at), at).contains("(");
    }

    private static String outsideMethod() {
        return "This statement stands outside any method. Move it into one, such as main.";
    }

    private String withoutIf() {
        int condition = Pattern.compile("\\bif\\s*\\(")
                .matcher(source.code)
                .region(0, at)
                .results()
                .mapToInt(MatchResult::start)
                .max()
                .orElse(0);
        return source.codeLine(condition).matches(".*\\)\\s*;\\s*\\{?\\s*")
                        && source.codeLine(condition).matches("\\s*(} *else +)?if\\s*\\((?!.*\\)\\s*\\w).*")
                ? "The ; after the condition on line " + source.lineNumber(condition)
                        + " ends that if, so this else has none. Remove that ;."
                : "This else has no if right before it. An if with several statements needs braces around them, and only one else.";
    }
}
