package kata.app.author;

import java.util.List;
import kata.engine.io.Prose;
import kata.engine.show.Style;

/** One claim about a lab, and whether it holds. The detail says why not. */
public record Proof(String claim, Finding verdict, String detail) {
    public enum Finding {
        HOLDS,
        FAILS,
        SKIPPED
    }

    static Proof of(String claim, List<String> faults) {
        return new Proof(claim, faults.isEmpty() ? Finding.HOLDS : Finding.FAILS, String.join("\n\n", faults));
    }

    public String render(Style style) {
        return switch (verdict) {
            case HOLDS -> "  " + style.passMark() + " " + claim;
            case SKIPPED -> "  " + style.idleMark() + " " + claim + ": skipped, as " + detail;
            case FAILS -> "  " + style.failMark() + " not so: " + claim + "\n\n" + Prose.indent(detail, 6) + "\n";
        };
    }
}
