package head;

import java.io.File;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** What the command line asks for. */
final class Options {
    private static final String HELP = """
            Usage: head [OPTION]... [FILE]...
            Print the first ten lines of each FILE. None, or -, means standard input.

              -n, --lines N  print the first N lines
              -c, --bytes N  print the first N bytes
              -l N           the same as -n
              -b, -k, -m N   print N times 512, 1,024 or 1,048,576 bytes
              -h, --help     show this text
              -V, --version  show the version
              -ULETTERS      c input, p output: l UTF-16LE, b UTF-16BE, 8 UTF-8, a ANSI, o OEM
            """;

    final Formats formats = new Formats();
    final List<String> names = new ArrayList<>();
    long count = 10;
    boolean inLines = true;
    private boolean countGiven = false;
    private long unit = 1;

    Options(String[] args) {
        boolean optionsEnded = false;
        String negative = null;
        for (int i = 0; i < args.length; i++) {
            String arg = args[i];
            if (optionsEnded || arg.equals("-") || !arg.startsWith("-")) {
                names.add(arg);
            } else if (arg.equals("--")) {
                optionsEnded = true;
            } else if (i == 0 && arg.matches("-[0-9]+")) {
                setCount("-n", arg.substring(1));
            } else if (arg.matches("-[0-9]+")) {
                // A bad count or an unknown option? That depends on the other arguments.
                negative = arg;
                names.add(arg);
            } else if (arg.matches("-[nclbkm]|--lines|--bytes")) {
                i++;
                if (i == args.length) {
                    refuse(arg + " needs a count");
                }
                setCount(arg, args[i]);
            } else {
                readOption(arg);
            }
        }
        if (endsWithCount()) {
            takeLastAsCount();
        } else if (negative != null) {
            refuse("unknown option " + negative);
        }
        if (names.isEmpty()) {
            names.add("-");
        }
    }

    /** Whether this is the xv6 form, head FILE N. */
    private boolean endsWithCount() {
        if (countGiven || names.size() != 2) {
            return false;
        }
        String last = names.get(1);
        return last.matches("-?[0-9]+") && !new File(last).exists();
    }

    private void takeLastAsCount() {
        String last = names.remove(1);
        if (last.startsWith("-")) {
            System.err.println("Invalid number of lines: " + last);
            System.exit(2);
        }
        setCount("-n", last);
    }

    /** Deals with an option that is complete in one argument. */
    private void readOption(String arg) {
        if (arg.matches("-[nclbkm].+")) {
            setCount(arg.substring(0, 2), arg.substring(2));
        } else if (arg.matches("(--lines|--bytes)=.*")) {
            String[] parts = arg.split("=", 2);
            setCount(parts[0], parts[1]);
        } else if (arg.startsWith("-U")) {
            formats.choose(arg.substring(2));
        } else if (arg.equals("-h") || arg.equals("--help")) {
            Output.print(HELP);
            System.exit(0);
        } else if (arg.equals("-V") || arg.equals("--version")) {
            Output.print("head 1.2.3\n");
            System.exit(0);
        } else {
            refuse("unknown option " + arg);
        }
    }

    private void setCount(String option, String digits) {
        boolean lines = option.matches("-n|-l|--lines");
        long size = sizeOf(option);
        if (countGiven && (lines != inLines || size != unit)) {
            refuse("cannot count in two different units");
        }
        if (!digits.matches("[0-9]+")) {
            refuse("invalid count '" + digits + "'");
        }
        countGiven = true;
        inLines = lines;
        unit = size;
        BigInteger total = new BigInteger(digits).multiply(BigInteger.valueOf(size));
        // No input is longer than a long can count, so anything beyond that just means "all".
        count = total.min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
    }

    private static long sizeOf(String option) {
        return switch (option) {
            case "-b" -> 512;
            case "-k" -> 1024;
            case "-m" -> 1024 * 1024;
            default -> 1;
        };
    }

    static void refuse(String reason) {
        System.err.println("head: " + reason + "\nTry 'head --help'.");
        System.exit(2);
    }
}
