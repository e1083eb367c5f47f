package patternkeep.script.runtime;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import patternkeep.input.KeyOrButton;
import patternkeep.script.syntax.ScriptIdentifier;

/** The user's macros, and the inputs that are bound to them. It lasts from one level to the next. */
public final class MacroLibrary {
    private final Map<String, ConsoleMacro> macros;
    private final Map<KeyOrButton, String> bindings;
    private final Store store;

    /** Saves each change to a library. By default, it saves nothing. */
    public interface Store {
        default void saveMacro(ConsoleMacro macro) {}

        /** Also deletes the macro's bindings. */
        default void deleteMacro(String name) {}

        default void saveBinding(KeyOrButton input, String macroName) {}

        default void deleteBinding(KeyOrButton input) {}
    }

    public MacroLibrary(Map<String, ConsoleMacro> macros, Map<KeyOrButton, String> bindings, Store store) {
        this.macros = new LinkedHashMap<>(macros);
        this.bindings = new LinkedHashMap<>(bindings);
        this.store = store;
    }

    public static MacroLibrary inMemory() {
        return new MacroLibrary(Map.of(), Map.of(), new Store() {});
    }

    /** The statement that makes this binding. */
    public static String bindingSource(KeyOrButton input, String macroName) {
        return "bind " + input.name() + " do " + macroName;
    }

    public Optional<String> macroBoundTo(KeyOrButton input) {
        return Optional.ofNullable(bindings.get(input));
    }

    public ConsoleMacro get(ScriptIdentifier name) {
        return Optional.ofNullable(macros.get(name.key())).orElseThrow(() -> name.unknownError("macro", names()));
    }

    public List<String> names() {
        return List.copyOf(macros.keySet());
    }

    int size() {
        return macros.size();
    }

    public void define(ConsoleMacro macro) {
        macros.put(macro.name(), macro);
        store.saveMacro(macro);
    }

    public void forget(ScriptIdentifier name) {
        String key = get(name).name();
        macros.remove(key);
        bindings.values().removeIf(key::equals);
        store.deleteMacro(key);
    }

    public void bind(KeyOrButton input, ScriptIdentifier macroName) {
        String key = get(macroName).name();
        bindings.put(input, key);
        store.saveBinding(input, key);
    }

    public void unbind(KeyOrButton input) {
        if (bindings.remove(input) != null) {
            store.deleteBinding(input);
        }
    }

    /** For a change that leaves each macro's text as it is, so nothing is saved. */
    public void replaceEach(UnaryOperator<ConsoleMacro> change) {
        macros.replaceAll((name, macro) -> change.apply(macro));
    }

    /** The lines of a script that makes these macros and bindings. */
    public List<String> sourceLines() {
        List<String> lines = new ArrayList<>();
        macros.values().forEach(macro -> lines.addAll(macro.sourceLines()));
        bindings.forEach((input, macroName) -> lines.add(bindingSource(input, macroName)));
        return lines;
    }
}
