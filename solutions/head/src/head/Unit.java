package head;

import java.math.BigInteger;

/** What a count can count, and the options that ask for it. */
enum Unit {
    LINES(1, "lines", "-n --lines -l"),
    BYTES(1, "bytes", "-c --bytes"),
    BLOCKS(512, "blocks of 512 bytes", "-b"),
    KIBIBYTES(1024, "times 1,024 bytes", "-k"),
    MEBIBYTES(1024 * 1024, "times 1,048,576 bytes", "-m");

    private final int size;
    private final String plural;
    private final String options;

    Unit(int size, String plural, String options) {
        this.size = size;
        this.plural = plural;
        this.options = options;
    }

    String[] optionNames() {
        return options.split(" ");
    }

    String option() {
        return optionNames()[0];
    }

    String description() {
        return "Print the first N " + plural + ".";
    }

    Amount times(String count) throws WrongCall {
        if (!count.matches("[0-9]+")) {
            throw WrongCall.because("invalid count '" + count + "'");
        }
        // No input is longer than a long can count, so anything beyond that just means "all".
        BigInteger total = new BigInteger(count).multiply(BigInteger.valueOf(size));
        return new Amount(total.min(BigInteger.valueOf(Long.MAX_VALUE)).longValue(), this == LINES);
    }
}
