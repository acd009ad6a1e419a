package kata.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import kata.engine.show.Style;
import org.junit.jupiter.api.Test;

class ConsoleTest {
    @Test
    void onlyATerminalThatTakesThemGetsColourAndSymbols() {
        assertThat(Console.styleFor(true, Map.of("TERM", "xterm"))).isEqualTo(Style.RICH);
        assertThat(List.of(
                        Console.styleFor(false, Map.of("TERM", "xterm")),
                        Console.styleFor(true, Map.of("TERM", "xterm", "NO_COLOR", "1")),
                        Console.styleFor(true, Map.of("TERM", "dumb")),
                        Console.styleFor(true, Map.of("TERM", "xterm", Console.RELAUNCHED, "1"))))
                .containsOnly(Style.PLAIN);
    }
}
