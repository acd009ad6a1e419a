package kata.engine.explain;

import java.util.List;
import java.util.stream.IntStream;

/** Why a program printed a stack trace. */
public final class CrashCauses {
    private static final String UNCAUGHT_FILE_FAULT =
            "A file could not be used, and the user gets a stack trace. Catch IOException and print one line that names the file.";
    private static final String NOT_A_NUMBER = "For input string: \"(.*)\"";

    private static final List<CauseRule<StackTrace>> RULES = List.of(
            new CauseRule<>(
                    crash -> crash.mentions("OutOfMemoryError")
                            && crash.run().call().isHeavy(),
                    LimitCauses.HOLDS_INPUT),
            new CauseRule<>(
                    crash -> crash.mentions("OutOfMemoryError"),
                    "The input is small, so either a loop adds to a list or a text without end, or one array is far too large."),
            new CauseRule<>(
                    crash -> crash.mentions("StackOverflowError")
                            && crash.run().call().isHeavy(),
                    "Calls nest too deeply for an input of this size: a method that calls itself, or a pattern that repeats a group. Use a loop."),
            new CauseRule<>(
                    crash -> crash.mentions("StackOverflowError"),
                    "A method calls itself without end. Each call must get a smaller task, and the smallest must return without a call."),
            new CauseRule<>(
                    crash -> crash.mentions("Cannot run program"),
                    "The program tries to start another one. The lab asks you to do the work in Java."),
            new CauseRule<>(
                    crash -> crash.mentions("MalformedInputException"),
                    "Files.readString, readAllLines, lines and newBufferedReader refuse bytes that are not valid UTF-8. Use a byte stream."),
            new CauseRule<>(
                    crash -> crash.mentions(
                            "Scanner closed", "Stream closed", "Stream Closed", "ClosedChannelException"),
                    "The stream is used after it was closed. Close it once, after its last use; closing a reader also closes System.in beneath it."),
            new CauseRule<>(
                    crash -> crash.mentions("InputMismatchException"),
                    "The Scanner was asked for a number, and the next word is none. Ask hasNextInt() first, or read text."),
            new CauseRule<>(
                    crash -> crash.mentions("NoSuchElementException") && crash.cameFrom("Scanner."),
                    "The Scanner was read past the end of its input. Ask hasNextLine() before each nextLine(), and hasNext() before each next()."),
            new CauseRule<>(
                    crash -> crash.mentions("NoSuchElementException"),
                    "An item was taken where none is left. Test isEmpty(), hasNext() or isPresent() first."),
            CauseRule.quoting(crash -> crash.thrown().contains("NullPointerException"), NullCauses::of),
            CauseRule.quoting(crash -> crash.thrown().contains("IndexOutOfBounds"), IndexCauses::of),
            CauseRule.quoting(
                    crash -> crash.detail(NOT_A_NUMBER).matches("-?\\d{10,}"),
                    crash -> crash.detail(NOT_A_NUMBER)
                            + " is too large for this type. Use Long.parseLong, and catch NumberFormatException."),
            CauseRule.quoting(
                    crash -> crash.mentions("NumberFormatException"),
                    crash -> "The text \"" + crash.detail(NOT_A_NUMBER)
                            + "\" was parsed as a number, and is none. Check that you parse the right text, and catch NumberFormatException for a user's mistake."),
            new CauseRule<>(
                    crash -> opened(crash, "-"), "The - was taken for the name of a file. It means standard input."),
            new CauseRule<>(
                    crash -> crash.run().call().args().stream()
                            .takeWhile(arg -> !arg.equals("--"))
                            .anyMatch(arg -> arg.matches("--?\\w.*") && opened(crash, arg)),
                    "An option was taken for a file's name. Sort the arguments into options and operands before you open anything."),
            new CauseRule<>(
                    CrashCauses::openedAnOptionsValue,
                    "The value of an option was taken for a file's name. Step over it once you have read it."),
            new CauseRule<>(
                    crash -> crash.mentions("FileAlreadyExistsException"),
                    "The file exists already, and this call refuses to replace it. Test for that first, or pass REPLACE_EXISTING where it should be replaced."),
            CauseRule.quoting(
                    crash -> !missingFile(crash).isEmpty()
                            && crash.run().call().args().stream()
                                    .noneMatch(arg -> arg.contains(missingFile(crash))
                                            || missingFile(crash).contains(arg)),
                    crash -> "The program opens " + missingFile(crash)
                            + ", which is not there, and which this call does not name. Take the file's name from the arguments."),
            new CauseRule<>(
                    crash -> crash.mentions("java.nio.file.", "FileNotFoundException", "IOException: Is a directory")
                            && !crash.mentions("Pattern"),
                    UNCAUGHT_FILE_FAULT),
            new CauseRule<>(
                    crash -> crash.mentions("PatternSyntaxException"),
                    "A text was taken for a regular expression, and is not a valid one. For plain text use contains, replace or Pattern.quote; for a user's pattern, catch PatternSyntaxException."),
            new CauseRule<>(
                    crash -> crash.mentions("ConcurrentModificationException"),
                    "A collection was changed while a loop went over it. Use removeIf, or collect into a new one."),
            new CauseRule<>(
                    crash -> crash.mentions("UnsupportedOperationException")
                            && crash.cameFrom("ImmutableCollections", "AbstractList", "Collections$"),
                    "A list from List.of, Arrays.asList or toList() cannot grow or shrink. Copy it first: new ArrayList<>(list)."),
            new CauseRule<>(
                    crash -> crash.mentions("stream has already been operated upon"),
                    "A stream can be used only once. Collect it into a list, or open it again."),
            new CauseRule<>(
                    crash -> crash.mentions("/ by zero"),
                    "The program divides by zero, with / or %. Handle the case of 0 first."),
            new CauseRule<>(
                    crash -> crash.mentions("NegativeArraySizeException"),
                    "An array was made with a negative size. Check the number first."),
            new CauseRule<>(
                    crash -> crash.cameFrom("Formatter"),
                    "The format does not fit its values. Each % takes one: %s for text, %d for a whole number. Never use the user's text as a format."),
            new CauseRule<>(
                    crash -> crash.mentions("No match found", "No match available"),
                    "group() needs a match. Call find() first, and go on only if it returns true."),
            new CauseRule<>(
                    crash -> crash.mentions("ClassCastException"),
                    "A value is cast to a type that it does not have. A cast never converts: use a method that does."),
            new CauseRule<>(
                    crash -> crash.lineHas("\\bthrow new\\b") && crash.isUncaught(),
                    "The program throws this exception itself, and nothing catches it. Print a message with System.err.println, and end with System.exit."));

    private CrashCauses() {}

    public static String of(StackTrace crash) {
        return CauseRule.firstCause(RULES, crash);
    }

    /** For a call that should succeed, where catching the exception would only hide the fault. */
    public static String ofValidCall(StackTrace crash) {
        String cause = of(crash);
        if (!cause.equals(UNCAUGHT_FILE_FAULT)) {
            return cause;
        }
        if (crash.mentions("Is a directory")) {
            return "A folder is opened as if it were a file. Test Files.isDirectory first.";
        }
        return missingFile(crash).isEmpty()
                ? ""
                : "This line needs " + missingFile(crash)
                        + " to exist, and it does not, though the call is valid. Is it the path that you mean here, and should it be created first?";
    }

    private static boolean opened(StackTrace crash, String name) {
        return crash.mentions("NotFoundException: " + name + " (", "NoSuchFileException: " + name + "\n");
    }

    private static boolean openedAnOptionsValue(StackTrace crash) {
        List<String> args = crash.run().call().args();
        return IntStream.range(1, args.size())
                .anyMatch(i -> args.get(i - 1).matches("--?[a-z]+")
                        && args.get(i).matches("\\+?\\d+")
                        && opened(crash, args.get(i)));
    }

    private static String missingFile(StackTrace crash) {
        return crash.detail("(?:NoSuchFileException: |FileNotFoundException: (?=.*\\(No such))(.+?)(?: \\(.*)?$");
    }
}
