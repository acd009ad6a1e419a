package kata.engine.explain.compiler;

import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import kata.engine.io.Spelling;

/** Habits from other languages, and slips of the hand, that spoil one line. Each is a pattern and its mend. */
final class LineCauses {
    private record LineRule(Pattern pattern, String mend, String cause) {
        LineRule(String pattern, String mend, String cause) {
            this(Pattern.compile(pattern), mend, cause);
        }
    }

    private static final int LONGEST_LINE = 300;
    private static final List<String> KEYWORDS = List.of(
            "public",
            "private",
            "static",
            "class",
            "import",
            "package",
            "return",
            "while",
            "for",
            "if",
            "else",
            "new",
            "throws",
            "throw",
            "try",
            "catch",
            "final",
            "void",
            "switch",
            "case",
            "break",
            "continue");

    /** A pattern sees the code alone, but its groups give the text as it was written. */
    private static final List<LineRule> RULES = List.of(
            new LineRule("\\b(elif|elseif|elsif)\\b", "else if", "Java writes this as two words: else if."),
            new LineRule(
                    "\\belse\\s*\\(",
                    "else if (",
                    "else takes no condition. Write else if, or leave the condition out."),
            new LineRule(
                    "\\b(if|while|switch|for)\\s+([^({].*?)\\s*\\{",
                    "$1 ($2) {",
                    "What follows $1 must stand in parentheses."),
            new LineRule(
                    "\\b(if|while)\\s*(\\(.*\\)\\s*(?:&&|\\|\\||[=!<>]=|[<>]).*?)\\s*\\{",
                    "$1 ($2) {",
                    "The whole condition must stand in one pair of parentheses."),
            new LineRule(
                    "(\\bfor\\s*\\(.*?)\\s+(in|of)\\s+",
                    "$1 : ",
                    "Java writes this loop with a colon, and a type before the name: for (String name : names)."),
            new LineRule(
                    "(\\bfor\\s*\\([^;]*?)[,;]([^;,]*)[,;]([^;,]*\\))",
                    "$1;$2;$3",
                    "The three parts of a for are separated by semicolons, not commas."),
            new LineRule(
                    "(\\bfor\\s*\\([^;]*;[^;]*;[^;]*);\\s*\\)",
                    "$1)",
                    "A for has only two semicolons: none follows its third part."),
            new LineRule("\\band\\b", "&&", "Java writes and as &&."),
            new LineRule("\\bor\\b", "||", "Java writes or as ||."),
            new LineRule("\\bnot\\s+", "!", "Java writes not as !."),
            new LineRule("(\\.\\w+\\(\\s*(?:\\w+|\\([\\w, ]*\\))\\s*)=>", "$1->", "The arrow of a lambda is ->."),
            new LineRule("=([<>])", "$1=", "The = comes second: $1=."),
            new LineRule("([=!]=)=", "$1", "Java has no $1=. Use $1, or equals for strings."),
            new LineRule("\\s<>\\s", " != ", "Java writes \"not equal\" as !=."),
            new LineRule(
                    "^(\\s*[\\w.]+\\s*)==",
                    "$1=",
                    "== compares, and a comparison alone is no statement. A single = assigns."),
            new LineRule(
                    "\\bthrow\\s+(\\w+\\s*(?:[{,]|$))",
                    "throws $1",
                    "A method's head says throws, with an s. throw is the statement."),
            new LineRule(
                    "\\bthrows\\s+new\\b",
                    "throw new",
                    "The statement is throw, with no s. throws belongs in a method's head."),
            new LineRule("(\\bclass\\s+\\w+)\\s*\\(\\)", "$1", "A class has no parentheses after its name."),
            new LineRule("(\\bcase\\b[^:;]*?)\\s*(;|$)", "$1:", "A case ends with a colon."),
            new LineRule(
                    "(\\bimport\\s+[\\w.]+)\\.\\s*;", "$1.*;", "An import ends with the name of a class, or with *."),
            new LineRule(
                    "^(\\s*)(?:public|private|protected|static)\\s+(?:static\\s+)?([\\w<>\\[\\], ]+\\s\\w+\\s*[=;])",
                    "$1$2",
                    "A variable inside a method cannot be public, private or static. Leave that word out, or declare it in the class."),
            new LineRule(
                    "([(,]\\s*)(?:int|long|boolean|char|byte|[A-Z]\\w*(?:<\\w+>)?)(?:\\[])?\\s+(\\w+\\s*[,)])",
                    "$1$2",
                    "A call passes values without their types. Types are written only where the method is declared."),
            new LineRule(
                    "(\\bnew\\s+[\\w.]+(?:<[\\w, ]*>)?)\\s*;",
                    "$1();",
                    "A constructor is called with parentheses, even if they are empty."),
            new LineRule(
                    "^(\\s*[\\w.]+\\.\\w+)\\s*;",
                    "$1();",
                    "A method is called with parentheses, even if they are empty."),
            new LineRule(
                    "^(\\s*[\\w.]+)\\s+([\\w\"].*);", "$1($2);", "What is passed to a method stands in parentheses."),
            new LineRule("\\b(System\\.\\w+),(\\w)", "$1.$2", "A comma stands here in place of a dot."),
            new LineRule("\\)\\s*:\\s*$", ");", "A statement ends with a semicolon, and this is a colon."));

    /** The same, where the mend is only one of several. */
    private static final List<LineRule> UNCERTAIN = List.of(
            new LineRule(
                    "(\\bfor\\s*\\()\\s*(\\w+\\s*:)",
                    "$1var $2",
                    "The variable of this loop needs its type in front: for (String name : names)."),
            new LineRule(
                    "(\\bcatch\\s*\\(\\s*[\\w.]+)\\s*\\)",
                    "$1 e)",
                    "A catch needs a name for the exception after its type: catch (IOException e)."),
            new LineRule(
                    "\\bcatch\\s*\\{",
                    "catch (Exception e) {",
                    "A catch says in parentheses what it catches: catch (IOException e)."),
            new LineRule(
                    "(\\b(?:static|private|public)\\b[^=(]*\\((?:[^()]*,)?\\s*)(\\w+\\s*[,)])",
                    "$1int $2",
                    "Each parameter of a method needs a type and a name, as in (String name, int count)."),
            new LineRule(
                    "(\\b(?:static|private|public)\\b[^=(]*\\([^()]*\\[])\\s*\\)",
                    "$1 args)",
                    "Each parameter of a method needs a type and a name, as in (String[] args)."),
            new LineRule("(\\bnew\\s+\\w+)\\[]\\s*;", "$1[1];", "A new array needs its size between the brackets."),
            new LineRule(
                    "(\\bnew\\s+\\w+)\\[[^\\]]+]\\s*\\{",
                    "$1[] {",
                    "A new array takes a size or a list of values, not both."),
            new LineRule(
                    "\\b(int|byte|char|String)\\s+(\\w+)\\[[^\\]]+]",
                    "$1[] $2",
                    "An array's size is given where it is made: $1[] $2 = new $1[size]."),
            new LineRule(
                    "=\\s*\\[.*]\\s*;", "= {};", "The values of an array stand in braces, not in square brackets."),
            new LineRule(
                    "\\b(?:int|long|boolean|char|String|File|Path)\\s+(default|new|class|char|byte|case|switch|final|long|short|public|package|continue|this|int)\\s*([=;])",
                    "int name $2",
                    "$1 is a word of Java's own, and cannot name a variable. Choose another name."),
            new LineRule(
                    "(&&|\\|\\|)\\s*([=!<>]=|[<>])",
                    "$1 x $2",
                    "Each side of $1 must be a whole comparison. Name the variable again before $2."),
            new LineRule(
                    "(\\+|,|&&|\\|\\||[=!<>]=)\\s*([);])",
                    "$2",
                    "Nothing follows the $1. Add the missing value, or remove it."),
            new LineRule("=\\s*;", "= 0;", "Nothing follows the =. Add the missing value."));

    private LineCauses() {}

    static Stream<Diagnosis> of(SourceText source, int at) {
        if (source.codeLine(at).length() > LONGEST_LINE) {
            return Stream.empty();
        }
        return Stream.of(
                        RULES.stream().flatMap(rule -> apply(rule, source, at)),
                        misspeltKeywords(source, at),
                        UNCERTAIN.stream()
                                .flatMap(rule -> apply(rule, source, at))
                                .map(Diagnosis::uncertain))
                .flatMap(each -> each);
    }

    private static Stream<Diagnosis> apply(LineRule rule, SourceText source, int at) {
        List<MatchResult> places = rule.pattern()
                .matcher(source.code)
                .region(source.lineStart(at), source.lineEnd(at))
                .results()
                .toList();
        if (places.isEmpty()) {
            return Stream.empty();
        }
        StringBuilder mended = new StringBuilder(source.text);
        for (int i = places.size() - 1; i >= 0; i--) {
            mended.replace(places.get(i).start(), places.get(i).end(), filled(rule.mend(), places.get(i), source));
        }
        MatchResult first = places.get(0);
        int position = Math.max(
                first.start(),
                Arrays.mismatch(source.text.toCharArray(), mended.toString().toCharArray()));
        return Stream.of(new Diagnosis(position, filled(rule.cause(), first, source), mended.toString(), true));
    }

    private static String filled(String template, MatchResult match, SourceText source) {
        return Pattern.compile("\\$(\\d)").matcher(template).replaceAll(group -> {
            int number = Integer.parseInt(group.group(1));
            return Matcher.quoteReplacement(source.text.substring(match.start(number), match.end(number)));
        });
    }

    private static Stream<Diagnosis> misspeltKeywords(SourceText source, int at) {
        return Pattern.compile("(?<![\\w.])[A-Za-z]{2,}\\b")
                .matcher(source.code)
                .region(source.lineStart(at), source.lineEnd(at))
                .results()
                .filter(word -> !SourceVersion.isKeyword(word.group()))
                .flatMap(word -> KEYWORDS.stream()
                        .filter(keyword -> Spelling.distance(word.group(), keyword) <= (keyword.length() > 3 ? 1 : 0))
                        .map(keyword -> source.replacing(
                                word.start(),
                                word.end(),
                                keyword,
                                word.group() + " is misspelt: Java's word is " + keyword
                                        + (word.group().equalsIgnoreCase(keyword) ? ", in lower case." : "."))));
    }
}
