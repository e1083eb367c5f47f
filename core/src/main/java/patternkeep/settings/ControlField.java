package patternkeep.settings;

import java.util.List;
import java.util.stream.Collectors;
import org.tomlj.TomlArray;
import patternkeep.input.Input;
import patternkeep.input.InputAction;
import patternkeep.io.SpellChecker;

/** The inputs of one action: {@code jump = ["space", "w", "pad-a"]}. */
record ControlField(InputAction action) implements SettingField {
    @Override
    public SettingsSection section() {
        return SettingsSection.CONTROLS;
    }

    @Override
    public String key() {
        return action.id();
    }

    @Override
    public String format(Settings settings) {
        return settings.controls().inputsOf(action).stream()
                .map(input -> '"' + input.name() + '"')
                .collect(Collectors.joining(", ", "[", "]"));
    }

    @Override
    public Settings parse(TomlEntry entry, Settings into) {
        List<?> items = entry.value() instanceof TomlArray array ? array.toList() : List.of(entry.value());
        List<Input> inputs =
                items.stream().map(item -> parseInput(entry, item)).distinct().toList();
        ControlScheme scheme = into.controls().with(action, inputs);
        if (scheme.inputsOf(action).size() < inputs.size()) {
            throw entry.error(key() + " has too many inputs: it takes two for keyboard or mouse and one for a gamepad");
        }
        return into.withControls(scheme);
    }

    @Override
    public Settings copy(Settings from, Settings into) {
        return into.withControls(into.controls().with(action, from.controls().inputsOf(action)));
    }

    /** Refuses an entry that has taken an input from this action. */
    void checkNoInputTaken(TomlEntry entry, Settings before, Settings after) {
        List<Input> left = after.controls().inputsOf(action);
        for (Input input : before.controls().inputsOf(action)) {
            if (!left.contains(input)) {
                throw entry.error("'" + input.name() + "' is already bound to " + key());
            }
        }
    }

    private Input parseInput(TomlEntry entry, Object item) {
        if (!(item instanceof String name)) {
            throw entry.error(key() + " must be a list of input names in quotes, such as [\"space\", \"1\"]");
        }
        if (!Input.NAMES.contains(TomlKey.normalise(name))) {
            throw entry.error(SpellChecker.unknownWordMessage("input", name, Input.NAMES));
        }
        return new Input(TomlKey.normalise(name));
    }
}
