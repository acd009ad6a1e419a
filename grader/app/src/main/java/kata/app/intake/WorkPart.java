package kata.app.intake;

import kata.app.intake.archive.Item;

/**
 * One piece of a student's work.
 *
 * @param name what the student called it; empty for a folder or zip whose content is the top of the work
 */
public record WorkPart(String name, Item item) {
    /** An item that is all of somebody's work. */
    public static WorkPart whole(String name, Item item) {
        return new WorkPart(item instanceof Item.Directory || item.isZip() ? "" : name, item);
    }
}
