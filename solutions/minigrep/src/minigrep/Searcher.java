package minigrep;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import minigrep.Config.Flag;

/** Goes through one input, and tells the printer which lines are selected and which are not. */
final class Searcher {
    private final Config config;
    private final Matcher matcher;
    private final Printer printer;
    private long lineNumber;
    private long selectedLines;

    Searcher(Config config, Matcher matcher, Printer printer) {
        this.config = config;
        this.matcher = matcher;
        this.printer = printer;
    }

    void search(InputStream in, Optional<String> label) throws IOException {
        lineNumber = 0;
        selectedLines = 0;
        printer.begin(label);
        BlockReader reader = new BlockReader(in);
        for (Optional<Block> block = reader.next(); block.isPresent(); block = reader.next()) {
            searchBlock(block.get());
            // The next read may wait, as it does behind tail -f, and what is found should not wait with it.
            printer.flush();
        }
        if (config.has(Flag.COUNT)) {
            printer.count(selectedLines);
            printer.flush();
        }
    }

    private void searchBlock(Block block) throws IOException {
        boolean invert = config.has(Flag.INVERT);
        Matcher.Scan scan = matcher.scan(block);
        int position = 0;
        while (position != block.size()) {
            int match = scan.nextMatch(position);
            visitLines(block, position, match, invert);
            position = match == block.size() ? match : block.endOfLine(match);
            visitLines(block, match, position, !invert);
        }
    }

    private void visitLines(Block block, int from, int to, boolean selected) throws IOException {
        // Most lines are of no interest, and then there is no need even to find where they end.
        if (!selected && !config.has(Flag.NUMBER) && !config.has(Flag.CONTEXT)) {
            return;
        }
        int start = from;
        while (start < to) {
            int end = block.endOfLine(start);
            lineNumber++;
            if (config.has(Flag.COUNT)) {
                selectedLines += selected ? 1 : 0;
            } else if (selected) {
                printer.selected(new Line(lineNumber, block.raw().substring(start, end)));
            } else if (config.has(Flag.CONTEXT)) {
                printer.unselected(new Line(lineNumber, block.raw().substring(start, end)));
            }
            start = end;
        }
    }
}
