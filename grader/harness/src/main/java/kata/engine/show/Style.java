package kata.engine.show;

import java.net.URI;

/** Colour and symbols, or plain ASCII for a terminal that does not take them. */
public enum Style {
    PLAIN,
    RICH;

    public String passMark() {
        return this == RICH ? green("\u2713") : "+";
    }

    public String failMark() {
        return this == RICH ? red("\u2717") : "x";
    }

    public String idleMark() {
        return this == RICH ? dim("\u00b7") : "-";
    }

    public String green(String text) {
        return paint("32", text);
    }

    public String red(String text) {
        return paint("31", text);
    }

    public String yellow(String text) {
        return paint("33", text);
    }

    public String bold(String text) {
        return paint("1", text);
    }

    public String dim(String text) {
        return paint("2", text);
    }

    /** A terminal that knows hyperlinks lets the user click on the text. */
    public String link(String text, URI target) {
        return this == RICH ? "\u001b]8;;" + target.toASCIIString() + "\u001b\\" + text + "\u001b]8;;\u001b\\" : text;
    }

    public String bar(long done, long total, int width) {
        int full = total == 0 ? 0 : (int) (width * done / total);
        return this == RICH
                ? green("\u2588".repeat(full)) + dim("\u2591".repeat(width - full))
                : "[" + "#".repeat(full) + "-".repeat(width - full) + "]";
    }

    private String paint(String code, String text) {
        return this == RICH && !text.isEmpty() ? "\u001b[" + code + "m" + text + "\u001b[0m" : text;
    }
}
