package kata.app.cli.options;

import java.util.Iterator;

/** The labs' names, for shell completion. They are looked up only when a script is written. */
public final class LabNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
        return CourseLocator.defaultCourse().labIds().iterator();
    }
}
