package head;

/** What the command line asks for. */
final class Options {
    String name = "-";
    long count = 10;

    Options(String[] args) {
        for (int i = 0; i < args.length; i++) {
            String arg = args[i];
            if (i == 0 && arg.matches("-[0-9]+")) {
                count = Long.parseLong(arg.substring(1));
            } else if (arg.equals("-n")) {
                i++;
                count = Long.parseLong(args[i]);
            } else if (arg.startsWith("-n")) {
                count = Long.parseLong(arg.substring(2));
            } else {
                name = arg;
            }
        }
    }
}
