package tail;

import java.util.List;
import java.util.Optional;

/**
 * What the command line asks for.
 *
 * @param files never empty; {@code -} stands for standard input
 * @param answer the help or the version, to be printed in place of any file
 */
record Options(Selection selection, List<String> files, boolean headers, boolean follow, Optional<String> answer) {}
