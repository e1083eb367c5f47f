package patternkeep.view.exercises.panes;

import patternkeep.input.InputAction;
import patternkeep.io.FilePosition;

/** What a pane can ask the exercise screen to do. */
public interface ExercisePaneListener {
    /** As if the action's key had been pressed. */
    void perform(InputAction action);

    /** Shows a line of a file in the editor. */
    void goTo(FilePosition position);

    void askForNewFile();

    void rebuild();
}
