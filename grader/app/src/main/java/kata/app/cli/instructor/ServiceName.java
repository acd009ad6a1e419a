package kata.app.cli.instructor;

import kata.app.hosted.GradingService;
import kata.app.lms.classroom50.Classroom50Service;
import kata.app.lms.gradescope.GradescopeService;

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
