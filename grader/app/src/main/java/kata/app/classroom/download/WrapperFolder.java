package kata.app.classroom.download;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import kata.app.intake.Paperwork;
import kata.app.intake.archive.Item;
import kata.app.lms.LearningPlatform;
import kata.engine.course.Lab;
import kata.engine.sources.SourceFile;
import kata.engine.sources.Sources;

/** Tells whether the only folder in a download is wrapped around the class, or is the work of its only student. */
final class WrapperFolder {
    private static final Set<String> PROJECT =
            Set.of("src", "exercises", "pom.xml", "build.gradle", "build.gradle.kts", Lab.MANIFEST);
    private static final int MOST_LOOKED_AT = 2000;

    private WrapperFolder() {}

    static boolean holdsClass(Item.Directory folder, Set<String> knownIds) {
        List<Item> all = folder.glance();
        if (isFromPlatform(all, knownIds)) {
            return true;
        }
        List<Item> items = withoutLitter(all);
        if (items.stream().anyMatch(item -> knownIds.contains(item.unpackedName()))) {
            return !knownIds.contains(folder.name());
        }
        if (knownIds.contains(folder.name()) || items.stream().anyMatch(item -> PROJECT.contains(item.name()))) {
            return false;
        }
        items.removeIf(item -> Paperwork.is(item, knownIds));
        if (items.stream().filter(Item::isArchive).count() > 1) {
            return true;
        }
        Set<String> seen = new HashSet<>();
        int labs = 0;
        for (Item item : items) {
            if (item instanceof Item.Directory inner) {
                Set<String> stems = stemsIn(inner);
                if (stems.contains(inner.name().toLowerCase(Locale.ROOT))) {
                    labs++;
                } else if (stems.stream().anyMatch(seen::contains)) {
                    // Students write classes of the same name; one student's folders do not.
                    return true;
                } else {
                    seen.addAll(stems);
                }
            }
        }
        return labs * 2 < items.size()
                && (items.size() > 1
                        || items.get(0) instanceof Item.Directory
                        || items.get(0).isArchive())
                && all.stream().noneMatch(item -> item.name().equals(".git"))
                && items.stream().noneMatch(WrapperFolder::isNamedAfterItsClass);
    }

    static boolean isFromPlatform(List<Item> level, Set<String> knownIds) {
        return LearningPlatform.ALL.stream().anyMatch(platform -> platform.recognises(level, knownIds));
    }

    private static List<Item> withoutLitter(List<Item> level) {
        List<Item> items = new ArrayList<>(level);
        items.removeIf(Item::isLitter);
        return items;
    }

    private static Set<String> stemsIn(Item.Directory top) {
        Set<String> stems = new HashSet<>();
        Deque<Item> queue = new ArrayDeque<>(List.of(top));
        for (int count = 0; count < MOST_LOOKED_AT && !queue.isEmpty(); count++) {
            Item item = queue.remove();
            if (item instanceof Item.Directory folder && !folder.isHidden()) {
                queue.addAll(folder.glance());
            } else if (Sources.isSourceName(item.name())) {
                stems.add(stemOf(item).toLowerCase(Locale.ROOT));
            }
        }
        return stems;
    }

    /** {@code Head.java} is part of somebody's work; {@code ada.java}, with a class Head, is all of Ada's. */
    private static boolean isNamedAfterItsClass(Item item) {
        return declares(item, stemOf(item));
    }

    static boolean declares(Item item, String type) {
        if (!(item instanceof Item.Data data) || !Sources.isSourceName(item.name())) {
            return false;
        }
        try (InputStream in = data.content().open()) {
            return Pattern.compile("\\b(class|interface|enum|record)\\s+" + Pattern.quote(type) + "\\b")
                    .matcher(new String(in.readNBytes(Sources.LARGEST_FILE), ISO_8859_1))
                    .find();
        } catch (IOException e) {
            return false;
        }
    }

    private static String stemOf(Item source) {
        return new SourceFile(source.name(), "").stem();
    }
}
