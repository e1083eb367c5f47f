package patternkeep.script;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import patternkeep.input.KeyOrButton;
import patternkeep.io.AtomicFileWriter;
import patternkeep.io.BadInputException;
import patternkeep.io.TextDecoder;
import patternkeep.io.UserFileReader;
import patternkeep.script.macros.MacroLibraryStatements.BindMacroStatement;
import patternkeep.script.macros.MacroLibraryStatements.DefineMacroStatement;
import patternkeep.script.runtime.ConsoleMacro;
import patternkeep.script.runtime.MacroLibrary;
import patternkeep.script.runtime.Statement;

/** Saves the player's macros. Each save reads the file again and changes few lines, so edits by hand are kept. */
public final class MacroFile implements MacroLibrary.Store {
    private static final int MAX_ERRORS_REPORTED = 5;
    private static final List<String> HEADER = List.of(
            "# Patternkeep's macros and their keys. The game reads this file when it starts.",
            "version " + ParsedMacroFile.VERSION);

    private final Path path;
    private final Consumer<String> notices;

    private MacroFile(Path path, Consumer<String> notices) {
        this.path = path;
        this.notices = notices;
    }

    /**
     * Loads {@code macros.keep} from the folder, into a library that saves each change to the file. A problem with the
     * file is reported to {@code notices}, and never thrown.
     */
    public static MacroLibrary openLibrary(Path home, Consumer<String> notices) {
        MacroFile file = new MacroFile(home.resolve("macros.keep"), notices);
        ParsedMacroFile parsed = file.read();
        MacroLibrary library = parsed.toLibrary(file);
        parsed.errors().stream().limit(MAX_ERRORS_REPORTED).forEach(error -> notices.accept(error.getMessage()));
        return library;
    }

    @Override
    public void saveMacro(ConsoleMacro macro) {
        replace(old -> defines(old, macro.name()), macro.sourceLines());
    }

    @Override
    public void deleteMacro(String name) {
        replace(old -> defines(old, name) || bindsMacro(old, name), List.of());
    }

    @Override
    public void saveBinding(KeyOrButton input, String macroName) {
        replace(old -> bindsInput(old, input), List.of(MacroLibrary.bindingSource(input, macroName)));
    }

    @Override
    public void deleteBinding(KeyOrButton input) {
        replace(old -> bindsInput(old, input), List.of());
    }

    private static boolean defines(Statement statement, String name) {
        return statement instanceof DefineMacroStatement define
                && define.macro().name().equals(name);
    }

    private static boolean bindsMacro(Statement statement, String name) {
        return statement instanceof BindMacroStatement bind
                && bind.macro().key().equals(name);
    }

    private static boolean bindsInput(Statement statement, KeyOrButton input) {
        return statement instanceof BindMacroStatement bind && bind.input().equals(input);
    }

    private void replace(Predicate<Statement> outdated, List<String> lines) {
        ParsedMacroFile parsed = read();
        if (!parsed.errors().isEmpty()) {
            reportNotSaved(parsed.errors().get(0).getMessage());
            return;
        }
        String text = String.join("\n", parsed.linesAfterReplacing(outdated, lines)) + "\n";
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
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

    private void reportNotSaved(String why) {
        notices.accept(why + ". The file was not changed, so this change is lost when you quit");
    }

    private ParsedMacroFile read() {
        String name = path.toString();
        try {
            String text = Files.exists(path)
                    ? TextDecoder.decode(name, UserFileReader.read(path, Script.MAX_FILE_MEBIBYTES))
                    : "";
            return ParsedMacroFile.parse(
                    name, text.isBlank() ? HEADER : text.lines().toList());
        } catch (BadInputException error) {
            return new ParsedMacroFile(List.of(), List.of(), List.of(error));
        }
    }
}
