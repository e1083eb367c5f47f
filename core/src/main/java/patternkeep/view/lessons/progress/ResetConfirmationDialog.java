package patternkeep.view.lessons.progress;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.view.art.Colours;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.MessageDialog;
import patternkeep.view.ui.PanelScreen;

/** Says what a reset removes and what it keeps, and resets if the learner agrees. */
final class ResetConfirmationDialog extends PanelScreen {
    /** Empty for all lessons. */
    private final Optional<Lesson> lesson;

    ResetConfirmationDialog(GameServices services, Optional<Lesson> lesson) {
        super(services, "reset-confirmation");
        this.lesson = lesson;
    }

    @Override
    protected String heading() {
        return lesson.isPresent() ? "Reset this lesson?" : "Reset all progress?";
    }

    @Override
    protected void fill(Table body) {
        String exercise = lesson.flatMap(Lesson::firstExercise).isPresent() ? ", and the result of its exercise." : ".";
        String removed = lesson.isPresent()
                ? "This removes the pages done, the attempts, the hints and the test result of this lesson" + exercise
                : "This removes the pages done, the attempts, the hints and the results of all lessons and all exercises.";
        lesson.ifPresent(one -> addText(body, one.title(), Colours.AMBER));
        addText(body, removed, Colours.CHALK);
        addText(body, "Your Java files are not changed. The game keeps a copy of your old progress.", Colours.MIST);
        // Cancel has the focus, so that one more press of the accept key loses nothing.
        addButton(body, "Cancel", this::goBack);
        addClosingButton(body, "Reset", this::reset);
    }

    private void reset() {
        try {
            List<Path> copies = lesson.isPresent()
                    ? services.lessons().reset(lesson.get())
                    : services.lessons().resetAll();
            String names = copies.stream()
                    .map(copy -> String.valueOf(copy.getFileName()))
                    .collect(Collectors.joining(" and "));
            String text = copies.isEmpty()
                    ? "There was no saved progress."
                    : "Your old progress is in " + names + ", in the folder " + services.home() + ".";
            screens.open(new MessageDialog(services, "The progress was reset", List.of(text)));
        } catch (IOException e) {
            List<String> text = List.of(
                    "A file cannot be changed: " + e.getMessage(),
                    "If another program has the file open, close that program. Then try again.");
            screens.open(new MessageDialog(services, "The reset did not finish", text));
        }
    }

    @Override
    protected boolean isDialog() {
        return true;
    }
}
