package kata.app.intake;

/**
 * One piece of a student's work.
 *
 * @param name what the student called it; empty for a folder or zip whose content is the top of the work
 */
record WorkPart(String name, Item item) {
    /** An item that is all of somebody's work. */
    static WorkPart whole(String name, Item item) {
        return new WorkPart(item instanceof Item.Directory || item.isZip() ? "" : name, item);
    }
}
