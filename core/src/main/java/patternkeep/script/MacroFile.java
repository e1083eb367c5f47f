package patternkeep.script;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import patternkeep.io.AtomicFileWriter;
import patternkeep.io.BadInputException;
import patternkeep.io.TextDecoder;
import patternkeep.io.UserFileReader;
import patternkeep.script.runtime.ParsedStatement;
import patternkeep.script.runtime.Statement;

/** The player's macros on disk. A save edits only the lines that it must, in the file as it is at that moment. */
public record MacroFile(Path path, Consumer<String> notices) {
    private static final int MAX_ERRORS_REPORTED = 5;
    private static final List<String> HEADER = List.of(
            "# Patternkeep's macros and their keys. The game reads this file when it starts.",
            "version " + ParsedMacroFile.VERSION);

    /** The definitions and the keys that are sound. */
    public List<Statement> load() {
        ParsedMacroFile text = read();
        List<BadInputException> faults = new ArrayList<>(text.errors());
        if (faults.isEmpty()) {
            text.findBindingWithoutMacro().ifPresent(faults::add);
        }
        faults.stream()
                .limit(MAX_ERRORS_REPORTED)
                .map(BadInputException::getMessage)
                .forEach(notices);
        return text.steps().stream().map(ParsedStatement::statement).toList();
    }

    public void replace(Predicate<Statement> outdated, List<String> lines) {
        ParsedMacroFile text = read();
        if (!text.errors().isEmpty()) {
            reportNotSaved(text.errors().get(0).getMessage());
            return;
        }
        byte[] bytes =
                (String.join("\n", text.linesAfterReplacing(outdated, lines)) + "\n").getBytes(StandardCharsets.UTF_8);
        if (bytes.length > Script.MAX_FILE_MEBIBYTES * UserFileReader.MEBIBYTE) {
            reportNotSaved(path + ": the file is full");
            return;
        }
        try {
            AtomicFileWriter.write(path, bytes);
        } catch (IOException e) {
            reportNotSaved(path + ": cannot write the file");
        }
    }

    private void reportNotSaved(@Nullable String why) {
        notices.accept(why + ". The file is left as it is, so this change lasts until you quit");
    }

    private ParsedMacroFile read() {
        String name = path.toString();
        try {
            String text = Files.exists(path)
                    ? TextDecoder.decode(name, UserFileReader.read(path, Script.MAX_FILE_MEBIBYTES))
                    : "";
            return ParsedMacroFile.parse(
                    name, text.isBlank() ? HEADER : text.lines().toList());
        } catch (BadInputException fault) {
            return new ParsedMacroFile(List.of(), List.of(), List.of(fault));
        }
    }
}
