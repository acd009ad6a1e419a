package kata.app.intake;

import java.util.List;
import kata.app.intake.archive.Item;

/**
 * One piece of a student's work.
 *
 * @param name what the student called it; empty for a folder or archive whose content is the top of the work
 * @param superseded whether the platform says that something later takes its place
 */
public record WorkPart(String name, Item item, boolean superseded) {
    public WorkPart(String name, Item item) {
        this(name, item, false);
    }

    /** An item that is all of somebody's work. */
    public static WorkPart whole(String name, Item item) {
        return new WorkPart(item instanceof Item.Directory || item.isArchive() ? "" : name, item);
    }

    /** One student's uploads. If only one of them counts, it is all of the work. */
    public static List<WorkPart> of(List<WorkPart> uploads) {
        boolean single = uploads.stream().filter(part -> !part.superseded).count() == 1;
        return uploads.stream()
                .map(part -> single && !part.superseded ? whole(part.name, part.item) : part)
                .toList();
    }
}
