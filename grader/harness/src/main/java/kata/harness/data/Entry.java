package kata.harness.data;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What a name in a {@link Tree} stands for. */
public sealed interface Entry {
    /**
     * A regular file. An attribute that is null is left to the system when the file is made, and is not compared when
     * the file is expected.
     *
     * @param executable whether its owner may run it: unlike a whole mode, this does not depend on the umask
     * @param mode its permission bits, such as {@code 0644}
     */
    record File(
            Text content,
            @Nullable Boolean executable,
            @Nullable Integer mode,
            @Nullable Instant modified) implements Entry {
        public File(Text content) {
            this(content, null, null, null);
        }

        public File withExecutable(boolean value) {
            return new File(content, value, mode, modified);
        }

        public File withMode(int value) {
            return new File(content, executable, value, modified);
        }

        public File withModified(Instant value) {
            return new File(content, executable, mode, value);
        }
    }

    record Folder() implements Entry {}

    /** A symbolic link, with its target as it is spelled. */
    record Link(String target) implements Entry {}

    /** A second name for the file at {@code path} in the same tree. */
    record HardLink(String path) implements Entry {}

    /** A pipe, socket or device that a program left behind. It is never opened. */
    record Special() implements Entry {}
}
