package kata.engine.explain;

/** Why a program left a file of the wrong kind or mode. */
public final class FileCauses {
    public static final String LINK_FOLLOWED =
            "The link was followed. Pass LinkOption.NOFOLLOW_LINKS to work on the link itself.";
    public static final String NOT_EXECUTABLE =
            "A new file starts without the execute bit. Writing bytes does not carry it over.";

    public static final String MADE_FOLDER =
            "A folder was made. mkdir and createDirectory make folders; Files.createFile makes a file.";

    private FileCauses() {}
}
