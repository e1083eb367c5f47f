package patternkeep.tools.console;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import patternkeep.tools.storage.AtomicFile;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.UserFile;
import patternkeep.tools.text.UserText;

/** The player's macros on disk. A save edits only the lines that it must, in the file as it is at that moment. */
record MacroFile(Path path, Consumer<String> notices) {
    private static final int FAULTS_TOLD = 5;
    private static final List<String> HEADING = List.of(
            "# Patternkeep's macros and their keys. The game reads this file when it starts.",
            "version " + MacroText.VERSION);

    /** The definitions and the keys that are sound. */
    List<Statement> load() {
        MacroText text = read();
        List<BadInput> faults = new ArrayList<>(text.faults());
        if (faults.isEmpty()) {
            text.strayKey().ifPresent(faults::add);
        }
        faults.stream().limit(FAULTS_TOLD).map(BadInput::getMessage).forEach(notices);
        return text.steps().stream().map(Step::statement).toList();
    }

    void replace(Predicate<Statement> outdated, List<String> lines) {
        MacroText text = read();
        if (!text.faults().isEmpty()) {
            notSaved(text.faults().get(0).getMessage());
            return;
        }
        byte[] bytes = (String.join("\n", text.replaced(outdated, lines)) + "\n").getBytes(StandardCharsets.UTF_8);
        if (bytes.length > Script.LIMIT_MEBIBYTES * UserFile.MEBIBYTE) {
            notSaved(path + ": the file is full");
            return;
        }
        try {
            AtomicFile.write(path, bytes);
        } catch (IOException e) {
            notSaved(path + ": cannot write the file");
        }
    }

    private void notSaved(@Nullable String why) {
        notices.accept(why + ". The file is left as it is, so this change lasts until you quit");
    }

    private MacroText read() {
        String name = path.toString();
        try {
            String text = Files.exists(path) ? UserText.decode(name, UserFile.read(path, Script.LIMIT_MEBIBYTES)) : "";
            return MacroText.parse(name, text.isBlank() ? HEADING : text.lines().toList());
        } catch (BadInput fault) {
            return new MacroText(List.of(), List.of(), List.of(fault));
        }
    }
}
