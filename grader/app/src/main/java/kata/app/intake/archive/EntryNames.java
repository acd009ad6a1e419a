package kata.app.intake.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.UnicodePathExtraField;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;

/** Decodes the names in a zip, which seldom says what its encoding is. */
final class EntryNames {
    /** The zip format's own code page. It has a character for every byte, so names that differ stay apart. */
    static final Charset LEGACY = Charset.forName("IBM437");

    private EntryNames() {}

    /** With {@code /} between its steps. */
    static String pathOf(ZipArchiveEntry entry) {
        byte[] raw = entry.getRawName();
        if (entry.getExtraField(UnicodePathExtraField.UPATH_ID) instanceof UnicodePathExtraField unicode) {
            CRC32 checksum = new CRC32();
            checksum.update(raw);
            if (checksum.getValue() == unicode.getNameCRC32()) {
                raw = unicode.getUnicodeName();
            }
        }
        String path = decode(raw);
        // In Shift JIS, GBK and Big5 the second byte of a letter can be that of a backslash.
        return !isUtf8(raw) && path.contains("/")
                ? path.replaceAll("(?<=\\p{ASCII})\\\\", "/")
                : path.replace('\\', '/');
    }

    static String decode(byte[] name) {
        return new String(name, isUtf8(name) ? UTF_8 : LEGACY);
    }

    private static boolean isUtf8(byte[] name) {
        return Arrays.equals(new String(name, UTF_8).getBytes(UTF_8), name);
    }
}
