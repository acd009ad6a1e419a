package kata.engine.build.newer;

/**
 * The version of Java that some code was written for.
 *
 * @param feature completes "needs Java 21, for ..." */
public record JavaNeed(int version, String feature) {
    /** Since then a main method need be neither public nor static, nor take arguments, nor stand in a class. */
    public static final int FLEXIBLE_MAIN = 25;
}
