package cp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** What a file has besides its bytes. The mode is absent on a system without modes, such as Windows. */
record Metadata(BasicFileAttributes times, Optional<Set<PosixFilePermission>> mode) {
    static Metadata of(Path path) throws IOException {
        try {
            PosixFileAttributes attributes = Files.readAttributes(path, PosixFileAttributes.class);
            return new Metadata(attributes, Optional.of(attributes.permissions()));
        } catch (UnsupportedOperationException e) {
            return new Metadata(Files.readAttributes(path, BasicFileAttributes.class), Optional.empty());
        }
    }

    /** Given at creation, a mode is narrowed by the umask, and a private file is never open to others. */
    FileAttribute<?>[] forNewFile() {
        return atCreation(mode);
    }

    /** The owner must be able to fill the copy, even if the original is read-only. */
    FileAttribute<?>[] forNewDirectory() {
        return atCreation(mode.map(original -> {
            Set<PosixFilePermission> widened = new HashSet<>(original);
            widened.addAll(PosixFilePermissions.fromString("rwx------"));
            return widened;
        }));
    }

    void applyTo(Path target) throws IOException {
        Files.getFileAttributeView(target, BasicFileAttributeView.class)
                .setTimes(times.lastModifiedTime(), times.lastAccessTime(), null);
        if (mode.isPresent()) {
            Files.setPosixFilePermissions(target, mode.get());
        }
    }

    private static FileAttribute<?>[] atCreation(Optional<Set<PosixFilePermission>> permissions) {
        return permissions.map(PosixFilePermissions::asFileAttribute).stream().toArray(FileAttribute<?>[]::new);
    }
}
