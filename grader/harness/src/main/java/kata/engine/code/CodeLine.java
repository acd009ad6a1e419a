package kata.engine.code;

/**
 * One line of a program's source. All of its text is safe to print.
 *
 * @param number counted from 1
 */
public record CodeLine(String file, int number, String text) {
    /** Such as {@code Head.java, line 7}. */
    public String place() {
        return file.substring(file.lastIndexOf('/') + 1) + ", line " + number;
    }
}
