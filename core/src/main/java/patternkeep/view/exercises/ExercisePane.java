package patternkeep.view.exercises;

/** The panes of the exercise screen. One of them gets the keys. */
enum ExercisePane {
    TASK("Task"),
    CODE("Code"),
    CHECKS("Checks"),
    SCENE("Scene"),
    /** It takes the place of the task while it is open. */
    JAVADOC("Javadoc");

    private final String title;

    ExercisePane(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }
}
