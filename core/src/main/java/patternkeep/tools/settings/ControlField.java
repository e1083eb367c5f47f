package patternkeep.tools.settings;

import java.util.List;
import java.util.stream.Collectors;
import org.tomlj.TomlArray;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Input;
import patternkeep.tools.text.Spelling;

/** The inputs of one action: {@code jump = ["space", "w", "pad-a"]}. */
record ControlField(Action action) implements Field {
    @Override
    public Section section() {
        return Section.CONTROLS;
    }

    @Override
    public String key() {
        return action.id();
    }

    @Override
    public String write(Settings settings) {
        return settings.controls().inputsOf(action).stream()
                .map(input -> '"' + input.name() + '"')
                .collect(Collectors.joining(", ", "[", "]"));
    }

    @Override
    public Settings read(Entry entry, Settings into) {
        List<?> items = entry.value() instanceof TomlArray array ? array.toList() : List.of(entry.value());
        List<Input> inputs =
                items.stream().map(item -> input(entry, item)).distinct().toList();
        ControlScheme scheme = into.controls().with(action, inputs);
        if (scheme.inputsOf(action).size() < inputs.size()) {
            throw entry.fault(key() + " has too many inputs: it takes two for keyboard or mouse and one for a gamepad");
        }
        return into.withControls(scheme);
    }

    @Override
    public Settings copy(Settings from, Settings into) {
        return into.withControls(into.controls().with(action, from.controls().inputsOf(action)));
    }

    /** Refuses an entry that has taken an input from this action. */
    void defend(Entry entry, Settings before, Settings after) {
        List<Input> left = after.controls().inputsOf(action);
        for (Input input : before.controls().inputsOf(action)) {
            if (!left.contains(input)) {
                throw entry.fault("'" + input.name() + "' is already bound to " + key());
            }
        }
    }

    private Input input(Entry entry, Object item) {
        if (!(item instanceof String name)) {
            throw entry.fault(key() + " must be a list of input names in quotes, such as [\"space\", \"1\"]");
        }
        if (!Input.NAMES.contains(Key.fold(name))) {
            throw entry.fault(Spelling.unknown("input", name, Input.NAMES));
        }
        return new Input(Key.fold(name));
    }
}
