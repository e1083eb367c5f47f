package patternkeep.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import patternkeep.input.Input;
import patternkeep.input.InputAction;
import patternkeep.io.PrintableText;
import patternkeep.io.SpellChecker;
import patternkeep.registry.Registry;
import patternkeep.rules.HasTextId;
import patternkeep.rules.weapons.FireSlot;
import patternkeep.rules.weapons.Weapon;
import patternkeep.settings.SettingField.Section;

/** Every key that this version of the game knows, and the four kinds of value that a key can have. */
final class SettingFields {
    static final int VERSION = 1;
    static final String VERSION_KEY = "version";
    static final List<SettingField> ALL = allFields();

    private SettingFields() {}

    private static List<SettingField> allFields() {
        List<SettingField> fields = new ArrayList<>();
        ControlScheme.actions().forEach(action -> fields.add(new ControlField(action)));
        for (NumberSetting setting : NumberSetting.values()) {
            fields.add(new NumberField(setting));
        }
        for (BooleanSetting setting : BooleanSetting.values()) {
            fields.add(new BooleanField(setting));
        }
        for (Weapon weapon : Registry.instancesOf(Weapon.class)) {
            for (FireSlot slot : FireSlot.values()) {
                fields.add(new FireModeField(weapon, slot));
            }
        }
        return List.copyOf(fields);
    }

    static List<SettingField> in(Section section) {
        return ALL.stream().filter(field -> field.section() == section).toList();
    }

    static Optional<Section> sectionOf(TomlKey key) {
        return HasTextId.find(Section.values(), key.normalisedPart(0));
    }

    /** The field that the key's first two parts name. The key may have more parts. */
    static Optional<SettingField> fieldOf(TomlKey key) {
        String name = key.normalisedPart(1);
        return sectionOf(key).stream()
                .flatMap(section -> in(section).stream())
                .filter(field -> field.key().equals(name))
                .findFirst();
    }

    /** The inputs of one action: {@code jump = ["space", "w", "pad-a"]}. */
    record ControlField(InputAction action) implements SettingField {
        @Override
        public Section section() {
            return Section.CONTROLS;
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
        public Settings parse(TomlStatement.Entry entry, Settings target) {
            List<?> items = entry.value() instanceof TomlArray array ? array.toList() : List.of(entry.value());
            List<Input> inputs = items.stream()
                    .map(item -> parseInput(entry, item))
                    .distinct()
                    .toList();
            ControlScheme scheme = target.controls().with(action, inputs);
            if (scheme.inputsOf(action).size() < inputs.size()) {
                throw entry.error(
                        key() + " has too many inputs: it takes two for keyboard or mouse and one for a gamepad");
            }
            return target.withControls(scheme);
        }

        @Override
        public Settings copy(Settings source, Settings target) {
            return target.withControls(
                    target.controls().with(action, source.controls().inputsOf(action)));
        }

        /** Throws if the entry took an input away from this action. */
        void checkNoInputTaken(TomlStatement.Entry entry, Settings before, Settings after) {
            List<Input> remaining = after.controls().inputsOf(action);
            for (Input input : before.controls().inputsOf(action)) {
                if (!remaining.contains(input)) {
                    throw entry.error("'" + input.name() + "' is already bound to " + key());
                }
            }
        }

        private Input parseInput(TomlStatement.Entry entry, Object item) {
            if (!(item instanceof String name)) {
                throw entry.error(key() + " must be a list of input names in quotes, such as [\"space\", \"1\"]");
            }
            if (!Input.NAMES.contains(TomlKey.normalise(name))) {
                throw entry.error(SpellChecker.unknownWordMessage("input", name, Input.NAMES));
            }
            return new Input(TomlKey.normalise(name));
        }
    }

    /** A number within its range: {@code text-size = 150}. */
    private record NumberField(NumberSetting setting) implements SettingField {
        @Override
        public Section section() {
            return switch (setting) {
                case MASTER_VOLUME, MUSIC_VOLUME, EFFECTS_VOLUME -> Section.AUDIO;
                case DEAD_ZONE -> Section.INPUT;
                case TEXT_SIZE, WINDOW_WIDTH, WINDOW_HEIGHT -> Section.DISPLAY;
                case SCREEN_SHAKE, GAME_SPEED -> Section.ACCESSIBILITY;
            };
        }

        @Override
        public String key() {
            return setting.id();
        }

        @Override
        public String format(Settings settings) {
            return Integer.toString(settings.get(setting));
        }

        @Override
        public Settings parse(TomlStatement.Entry entry, Settings target) {
            if (entry.value() instanceof Long number && number >= setting.min() && number <= setting.max()) {
                return target.with(setting, number.intValue());
            }
            throw entry.error(
                    key() + " must be a whole number from " + hint() + ", not " + PrintableText.quote(entry.text()));
        }

        @Override
        public Settings copy(Settings source, Settings target) {
            return target.with(setting, source.get(setting));
        }

        @Override
        public String hint() {
            return setting.min() + " to " + setting.max();
        }
    }

    /** A setting that is on or off: {@code vsync = true}. */
    private record BooleanField(BooleanSetting setting) implements SettingField {
        @Override
        public Section section() {
            return switch (setting) {
                case TOGGLE_DUCK -> Section.INPUT;
                case FULL_SCREEN, VSYNC, LIVE_PATTERNS -> Section.DISPLAY;
                case REDUCED_FLASHING -> Section.ACCESSIBILITY;
            };
        }

        @Override
        public String key() {
            return setting.id();
        }

        @Override
        public String format(Settings settings) {
            return Boolean.toString(settings.isOn(setting));
        }

        @Override
        public Settings parse(TomlStatement.Entry entry, Settings target) {
            if (entry.value() instanceof Boolean on) {
                return target.with(setting, on);
            }
            throw entry.error(key() + " must be true or false, not " + PrintableText.quote(entry.text()));
        }

        @Override
        public Settings copy(Settings source, Settings target) {
            return target.with(setting, source.isOn(setting));
        }
    }

    /** The fire mode in one slot of one weapon: {@code plasma-primary = "blast"}. */
    private record FireModeField(Weapon weapon, FireSlot slot) implements SettingField {
        @Override
        public Section section() {
            return Section.WEAPONS;
        }

        @Override
        public String key() {
            return weapon.name() + "-" + slot.id();
        }

        @Override
        public String format(Settings settings) {
            return '"' + Toml.tomlEscape(settings.mode(weapon.name(), slot)).toString() + '"';
        }

        @Override
        public Settings parse(TomlStatement.Entry entry, Settings target) {
            if (!(entry.value() instanceof String name)) {
                throw entry.error(key() + " must be one of these, in quotes: " + hint());
            }
            List<String> modes = weapon.modeNames();
            String mode = modes.stream()
                    .filter(each -> TomlKey.normalise(each).equals(TomlKey.normalise(name)))
                    .findFirst()
                    .orElseThrow(
                            () -> entry.error(SpellChecker.unknownWordMessage(weapon.name() + " mode", name, modes)));
            return target.withMode(weapon.name(), slot, mode);
        }

        @Override
        public Settings copy(Settings source, Settings target) {
            return target.withMode(weapon.name(), slot, source.mode(weapon.name(), slot));
        }

        @Override
        public String hint() {
            return String.join(", ", weapon.modeNames());
        }
    }
}
