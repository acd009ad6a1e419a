package minigrep;

/** Prints the lines that contain a text. This class only connects the parts, and turns failures into a status. */
public final class Minigrep {
    private Minigrep() {}

    public static void main(String[] args) {
        // Returning on success lets a unit test call main and live on.
        if (!run(args)) {
            System.exit(1);
        }
    }

    private static boolean run(String[] args) {
        try {
            Config config = ConfigParser.parse(args, System.getenv());
            Searcher searcher = new Searcher(config, Matcher.of(config), new Printer(config));
            return new Inputs(config, searcher).searchAll();
        } catch (UsageException e) {
            System.err.println("Problem parsing arguments: " + e.getMessage());
            return false;
        } catch (WriteException e) {
            // A closed pipe only means that the reader has seen enough.
            if (e.isClosedPipe()) {
                return true;
            }
            System.err.println("Application error: cannot write: " + e.getMessage());
            return false;
        }
    }
}
