package kata.app.cli;

import kata.app.platform.Classroom50Service;
import kata.app.platform.GradescopeService;
import kata.app.platform.GradingService;

/** The grading services, as the command line names them. */
enum ServiceName {
    GRADESCOPE,
    CLASSROOM50;

    GradingService service() {
        return switch (this) {
            case GRADESCOPE -> new GradescopeService();
            case CLASSROOM50 -> new Classroom50Service();
        };
    }
}
