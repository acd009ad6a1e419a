package kata.engine.explain;

/** Why a program ended with the wrong exit status. */
public final class StatusCauses {
    private StatusCauses() {}

    public static String of(int expected, int actual) {
        if (actual == 0) {
            return "The program ends as if all went well. After a failure, end with System.exit(" + expected + ").";
        }
        return actual == 255 ? "System.exit(-1) reaches the shell as 255." : "";
    }
}
