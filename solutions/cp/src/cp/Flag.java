package cp;

/** What an option switches on. */
enum Flag {
    RECURSIVE,
    PRESERVE,
    NO_CLOBBER,
    VERBOSE,
    HELP
}
