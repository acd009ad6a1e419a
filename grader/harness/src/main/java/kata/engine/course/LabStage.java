package kata.engine.course;

import java.util.List;

/**
 * One stage as lab.toml describes it.
 *
 * @param standard whether the GNU and the BusyBox tool both pass it
 * @param hints a nudge, an approach, and nearly the code
 */
public record LabStage(String id, String title, int points, boolean bonus, boolean standard, List<String> hints) {}
