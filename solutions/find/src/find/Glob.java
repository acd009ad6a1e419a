package find;

import java.util.regex.Pattern;

/** Translates a glob into a regular expression, from left to right. */
class Glob {
    private final Pattern pattern;
    private String rest;

    Glob(String glob) {
        rest = glob;
        // A group (?>...) keeps the first place where it fits. With a bare .* for each, many stars would take ages.
        StringBuilder regex = new StringBuilder("(?>");
        while (!rest.isEmpty()) {
            if (skip("*")) {
                regex.append(")(?>.*?");
            } else if (skip("?")) {
                regex.append(".");
            } else {
                regex.append(skip("[") ? set() : quoted(character()));
            }
        }
        pattern = Pattern.compile(regex + "\\z)", Pattern.DOTALL);
    }

    boolean matches(String name) {
        return pattern.matcher(name).matches();
    }

    private String set() {
        String afterBracket = rest;
        // No name holds a slash. It only keeps the set from being empty, which Pattern refuses.
        StringBuilder regex = new StringBuilder(skip("!") || skip("^") ? "[^/" : "[/");
        while (rest.contains("]")) {
            int low = character();
            boolean isRange = !rest.equals("-") && !rest.startsWith("-]") && skip("-");
            int high = isRange ? character() : low;
            if (low <= high) {
                regex.append(quoted(low) + "-" + quoted(high));
            }
            if (skip("]")) {
                return regex + "]";
            }
        }
        rest = afterBracket; // It was never closed, so the bracket is an ordinary character.
        return quoted('[');
    }

    /** Takes one character, which may be two chars long. A backslash before it is dropped. */
    private int character() {
        if (rest.length() > 1) {
            skip("\\");
        }
        int character = rest.codePointAt(0);
        skip(Character.toString(character));
        return character;
    }

    private boolean skip(String sign) {
        boolean present = rest.startsWith(sign);
        rest = present ? rest.substring(sign.length()) : rest;
        return present;
    }

    /** Written as its number, no character means anything special. */
    private static String quoted(int character) {
        return "\\x{" + Integer.toHexString(character) + "}";
    }
}
