package kata.engine.explain;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kata.engine.code.ProgramCode;

/** Where the null of a NullPointerException came from. */
final class NullCauses {
    private static final List<CauseRule<String>> BY_METHOD = List.of(
            new CauseRule<>(
                    "readLine"::equals,
                    "readLine() returns null at the end of the input. Test its result for null before you use it."),
            new CauseRule<>(
                    "getenv"::equals,
                    "System.getenv returns null for a variable that is not set. Test for null before you use the value."),
            new CauseRule<>(
                    "getProperty"::equals,
                    "System.getProperty returns null for a name that it does not know. Variables of the environment come from System.getenv."),
            new CauseRule<>(
                    "console"::equals,
                    "System.console() is null when the input comes from a pipe or a file. Read System.in instead."),
            new CauseRule<>(
                    method -> method.matches("list(Files)?"),
                    "list() and listFiles() return null for anything but a folder that can be read. Test for that first."),
            new CauseRule<>(
                    method -> method.matches("getParent(File)?"),
                    "A bare name has no parent, so getParent returns null. Test for that first."),
            new CauseRule<>("getFileName"::equals, "getFileName() returns null for the root. Test for that first."),
            new CauseRule<>(
                    "get"::equals,
                    "get returns null for a key that the map does not hold. Use getOrDefault, or test for null."),
            new CauseRule<>(
                    method -> method.matches("(poll|peek)(First|Last)?"),
                    "poll and peek return null when the queue is empty. Test isEmpty() first."));

    private NullCauses() {}

    static String of(StackTrace crash) {
        String method = crash.detail("return value of \"[\\w.$]*\\.(\\w+)\\(");
        if (!method.isEmpty()) {
            String known = CauseRule.firstCause(BY_METHOD, method);
            return known.isEmpty()
                    ? method + "() returned null, and the result was used without a test for null."
                    : known;
        }
        String array = crash.detail("because \"(?:[\\w$]+\\.)*([\\w$]+)\\[[^\"]*\" is null");
        if (!array.isEmpty()) {
            return "A slot of " + array
                    + " is still null: a new array holds nothing else. Use only the slots that you have filled.";
        }
        String variable = crash.detail("because \"(?:[\\w$]+\\.)*([\\w$]+)\" is null");
        if (variable.isEmpty()) {
            return "";
        }
        List<String> known = methodsAssignedTo(variable, crash.run().code())
                .map(source -> CauseRule.firstCause(BY_METHOD, source))
                .distinct()
                .toList();
        return variable + " is null here. "
                + (known.size() == 1 && !known.get(0).isEmpty()
                        ? known.get(0)
                        : "Give it a value before this line, or test it for null first.");
    }

    private static Stream<String> methodsAssignedTo(String variable, ProgramCode code) {
        Pattern assignment = Pattern.compile(
                "\\b" + Pattern.quote(variable) + " ?= ?[^=;]{0,100}?\\.(\\w+)\\([^()]{0,100}\\) ?[;)]");
        return code.files().stream()
                .flatMap(file -> file.lines().stream())
                .filter(line -> line.length() < 300)
                .flatMap(line -> assignment.matcher(line).results())
                .map(found -> found.group(1));
    }
}
