package patternkeep.tools.console;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import patternkeep.rules.commands.Input;

/** The macros, and the inputs that run them. It outlives any one level. */
public final class MacroBook {
    private final Map<String, Macro> macros = new LinkedHashMap<>();
    private final Map<Input, BindMacro> keys = new LinkedHashMap<>();
    private final Optional<MacroFile> file;

    private MacroBook(Optional<MacroFile> file) {
        this.file = file;
    }

    public static MacroBook inMemory() {
        return new MacroBook(Optional.empty());
    }

    /** Reads {@code macros.keep} in the folder, and writes each change to it. Trouble with it is only ever a notice. */
    public static MacroBook open(Path home, Consumer<String> notices) {
        MacroFile file = new MacroFile(home.resolve("macros.keep"), notices);
        MacroBook book = new MacroBook(Optional.of(file));
        for (Statement statement : file.load()) {
            if (statement instanceof Macro macro) {
                book.macros.put(macro.name().key(), macro);
            } else if (statement instanceof BindMacro key) {
                book.keys.put(key.input(), key);
            }
        }
        return book;
    }

    public Optional<String> macroOn(Input input) {
        return Optional.ofNullable(keys.get(input)).map(key -> key.macro().key());
    }

    Macro get(Name name) {
        return Optional.ofNullable(macros.get(name.key())).orElseThrow(() -> name.unknown("macro", names()));
    }

    List<String> names() {
        return List.copyOf(macros.keySet());
    }

    int size() {
        return macros.size();
    }

    void define(Macro macro) {
        macros.put(macro.name().key(), macro);
        save(old -> defines(old, macro.name()), macro.text());
    }

    void forget(Name name) {
        macros.remove(get(name).name().key());
        keys.values().removeIf(key -> runs(key, name));
        save(old -> defines(old, name) || runs(old, name), List.of());
    }

    void bind(BindMacro key) {
        get(key.macro());
        keys.put(key.input(), key);
        save(old -> takes(old, key.input()), List.of(key.text()));
    }

    void unbind(Input input) {
        if (keys.remove(input) != null) {
            save(old -> takes(old, input), List.of());
        }
    }

    List<String> text() {
        return Stream.concat(
                        macros.values().stream().flatMap(macro -> macro.text().stream()),
                        keys.values().stream().map(BindMacro::text))
                .toList();
    }

    private void save(Predicate<Statement> outdated, List<String> lines) {
        file.ifPresent(kept -> kept.replace(outdated, lines));
    }

    private static boolean defines(Statement statement, Name name) {
        return statement instanceof Macro macro && macro.name().key().equals(name.key());
    }

    private static boolean runs(Statement statement, Name name) {
        return statement instanceof BindMacro key && key.macro().key().equals(name.key());
    }

    private static boolean takes(Statement statement, Input input) {
        return statement instanceof BindMacro key && key.input().equals(input);
    }
}
