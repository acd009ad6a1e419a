package kata.app.classroom;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kata.engine.io.KataException;
import kata.engine.io.Printable;

/** Part {@code index} of {@code count}, counted from 1. */
public record Shard(int index, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    public static Shard parse(String text) {
        Matcher parts = Pattern.compile("(\\d{1,5})/(\\d{1,5})").matcher(text);
        if (parts.matches()) {
            Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
            if (shard.index >= 1 && shard.index <= shard.count) {
                return shard;
            }
        }
        throw new KataException(
                "'" + Printable.line(text, 40) + "' is no shard. Write I/N with I from 1 to N, such as --shard 2/3.");
    }

    /** Deals a sorted list out like cards, so that the parts are equally large. */
    <T> List<T> of(List<T> sorted) {
        return IntStream.range(0, sorted.size())
                .filter(i -> i % count == index - 1)
                .mapToObj(sorted::get)
                .toList();
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
