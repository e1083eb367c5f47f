package patternkeep.view.exercises;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import patternkeep.io.BadInputException;
import patternkeep.learn.grading.HandInSummary;
import patternkeep.learn.grading.HandInWriter;
import patternkeep.view.console.TextInputDialog;
import patternkeep.view.exercises.model.ExerciseServices;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.MessageDialog;

/** Asks for the learner's name, writes the zip for the teacher, and says where it is. */
final class HandInDialog extends TextInputDialog {
    private @Nullable CompletableFuture<HandInSummary> writing;

    HandInDialog(GameServices services) {
        super(services, "hand-in");
    }

    @Override
    protected String heading() {
        return "Hand in";
    }

    @Override
    protected String question() {
        return "This puts the code of all your exercises, and your progress, into one zip file for your teacher. Type your name:";
    }

    @Override
    protected String acceptButtonText() {
        return "Write the file";
    }

    @Override
    protected void accept(String name) {
        if (name.isEmpty()) {
            showError("Type your name, so that your teacher knows whose work this is.");
        } else if (writing == null) {
            Path zip = services.home().resolve("hand-ins").resolve(fileNameFor(name));
            HandInWriter writer = new HandInWriter(
                    services.home(), services.userCode().locations().givenPaths());
            writing =
                    CompletableFuture.supplyAsync(() -> writer.write(zip, name), ExerciseServices.newWorker("hand-in"));
        }
    }

    /** Only ASCII, which every file system and upload form accepts. The name itself is stored inside the zip. */
    private static String fileNameFor(String name) {
        String withoutAccents = Normalizer.normalize(name, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
        return ("hand-in-" + withoutAccents).replaceAll("[^A-Za-z0-9]+", "-").replaceFirst("-$", "") + ".zip";
    }

    @Override
    protected void update(float seconds) {
        CompletableFuture<HandInSummary> finished = writing;
        if (finished == null || !finished.isDone()) {
            return;
        }
        writing = null;
        try {
            showSummary(finished.join());
        } catch (CompletionException failure) {
            if (!(failure.getCause() instanceof BadInputException error)) {
                throw failure;
            }
            showError(error.getMessage());
        }
    }

    private void showSummary(HandInSummary summary) {
        String path = summary.file().toAbsolutePath().toString();
        List<String> paragraphs = new ArrayList<>(List.of("Give this file to your teacher:", path));
        if (!summary.exercises().isEmpty()) {
            paragraphs.add(
                    "It holds your progress, and your code for: " + String.join(", ", summary.exercises()) + ".");
        }
        paragraphs.addAll(summary.warnings());
        screens.close();
        screens.open(new MessageDialog(services, "The file is ready", paragraphs)
                .withCopyButton("Copy the file's path", path));
    }
}
