package kata.engine.os;

/** A run needs something that this system lacks, such as symbolic links. Its check is skipped, with this reason. */
public final class NotOnThisPlatform extends RuntimeException {
    private static final long serialVersionUID = 1;

    public NotOnThisPlatform(String reason) {
        super(reason);
    }
}
