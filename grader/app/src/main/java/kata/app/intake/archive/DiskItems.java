package kata.app.intake.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kata.engine.io.Folders;

/** Shows a real folder as items. No link in it is followed. */
public final class DiskItems {
    public record OnDisk(Path file) implements Item.Content {
        @Override
        public InputStream open() throws IOException {
            return Files.newInputStream(file, NOFOLLOW_LINKS);
        }
    }

    private DiskItems() {}

    public static Item item(Path path, String name) {
        if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
            return new Item.Directory(name, () -> children(path), "");
        }
        return Files.isRegularFile(path, NOFOLLOW_LINKS)
                ? new Item.Data(name, 0, new OnDisk(path))
                : new Item.Unopenable(name);
    }

    private static List<Item> children(Path folder) throws IOException {
        List<Item> children = new ArrayList<>();
        PathTree flattened = new PathTree();
        for (Path child : Folders.children(folder)) {
            Item item = item(child, nameOf(child));
            // Some tools unpack a zip from Windows into files that have the whole path as their name.
            if (item instanceof Item.Data data && data.name().contains("\\")) {
                flattened.add(data.name().replace('\\', '/'), name -> new Item.Data(name, 0, data.content()));
            } else {
                children.add(item);
            }
        }
        children.addAll(flattened.root("").children());
        return children;
    }

    private static String nameOf(Path path) {
        String name = String.valueOf(path.getFileName());
        if (name.indexOf('\uFFFD') < 0) {
            return name;
        }
        // Only its URI still has the bytes of a name that is not in this system's encoding.
        String[] steps = path.toUri().toASCIIString().split("/");
        String escaped = steps[steps.length - 1].replace("+", "%2B");
        return EntryNames.decode(URLDecoder.decode(escaped, ISO_8859_1).getBytes(ISO_8859_1));
    }
}
