package textool;

import java.util.StringTokenizer;

/** The number of words, which white space sets apart. */
final class WordCount implements Operation<Integer> {
    private long total;

    @Override
    public Integer process(String chunk) {
        return new StringTokenizer(chunk).countTokens();
    }

    @Override
    public String collect(Integer words) {
        total += words;
        return "";
    }

    @Override
    public String finish() {
        return total + "\n";
    }
}
