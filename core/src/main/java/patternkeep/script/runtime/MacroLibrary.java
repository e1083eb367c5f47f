package patternkeep.script.runtime;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import patternkeep.input.Input;
import patternkeep.script.MacroFile;
import patternkeep.script.macros.BindMacroStatement;
import patternkeep.script.macros.DefineMacroStatement;
import patternkeep.script.syntax.Identifier;

/** The macros, and the inputs that run them. It outlives any one level. */
public final class MacroLibrary {
    private final Map<String, DefineMacroStatement> macros = new LinkedHashMap<>();
    private final Map<Input, BindMacroStatement> bindings = new LinkedHashMap<>();
    private final Optional<MacroFile> file;

    private MacroLibrary(Optional<MacroFile> file) {
        this.file = file;
    }

    public static MacroLibrary inMemory() {
        return new MacroLibrary(Optional.empty());
    }

    /** Reads {@code macros.keep} in the folder, and writes each change to it. Trouble with it is only ever a notice. */
    public static MacroLibrary open(Path home, Consumer<String> notices) {
        MacroFile file = new MacroFile(home.resolve("macros.keep"), notices);
        MacroLibrary book = new MacroLibrary(Optional.of(file));
        for (Statement statement : file.load()) {
            if (statement instanceof DefineMacroStatement macro) {
                book.macros.put(macro.name().key(), macro);
            } else if (statement instanceof BindMacroStatement key) {
                book.bindings.put(key.input(), key);
            }
        }
        return book;
    }

    public Optional<String> macroBoundTo(Input input) {
        return Optional.ofNullable(bindings.get(input)).map(key -> key.macro().key());
    }

    public DefineMacroStatement get(Identifier name) {
        return Optional.ofNullable(macros.get(name.key())).orElseThrow(() -> name.unknownError("macro", names()));
    }

    public List<String> names() {
        return List.copyOf(macros.keySet());
    }

    int size() {
        return macros.size();
    }

    public void define(DefineMacroStatement macro) {
        macros.put(macro.name().key(), macro);
        save(old -> defines(old, macro.name()), macro.text());
    }

    public void forget(Identifier name) {
        macros.remove(get(name).name().key());
        bindings.values().removeIf(key -> runs(key, name));
        save(old -> defines(old, name) || runs(old, name), List.of());
    }

    public void bind(BindMacroStatement key) {
        get(key.macro());
        bindings.put(key.input(), key);
        save(old -> takes(old, key.input()), List.of(key.text()));
    }

    public void unbind(Input input) {
        if (bindings.remove(input) != null) {
            save(old -> takes(old, input), List.of());
        }
    }

    public List<String> sourceLines() {
        return Stream.concat(
                        macros.values().stream().flatMap(macro -> macro.text().stream()),
                        bindings.values().stream().map(BindMacroStatement::text))
                .toList();
    }

    private void save(Predicate<Statement> outdated, List<String> lines) {
        file.ifPresent(kept -> kept.replace(outdated, lines));
    }

    private static boolean defines(Statement statement, Identifier name) {
        return statement instanceof DefineMacroStatement macro
                && macro.name().key().equals(name.key());
    }

    private static boolean runs(Statement statement, Identifier name) {
        return statement instanceof BindMacroStatement key && key.macro().key().equals(name.key());
    }

    private static boolean takes(Statement statement, Input input) {
        return statement instanceof BindMacroStatement key && key.input().equals(input);
    }
}
