package patternkeep.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.tomlj.TomlArray;
import patternkeep.input.InputAction;
import patternkeep.input.InputContext;
import patternkeep.input.KeyOrButton;
import patternkeep.io.PrintableText;
import patternkeep.io.SpellChecker;
import patternkeep.rules.HasTextId;
import patternkeep.rules.weapons.FireSlot;
import patternkeep.rules.weapons.RegisteredWeapon;
import patternkeep.settings.SettingField.Section;
import patternkeep.settings.TomlStatement.Entry;

/** Every key that this version of the game knows, and the four kinds of value that a key can have. */
final class KnownSettingsFileKeys {
    static final int VERSION = 1;
    static final String VERSION_KEY = "version";
    private static final List<SettingField<?>> FIXED_FIELDS = fixedFields();

    /** The file's comments are stored by field, so a weapon keeps the same field objects. */
    private static final Map<RegisteredWeapon, List<SettingField<?>>> WEAPON_FIELDS = new ConcurrentHashMap<>();

    private KnownSettingsFileKeys() {}

    /** The weapons change when a user's classes are reloaded. */
    static List<SettingField<?>> all() {
        List<SettingField<?>> fields = new ArrayList<>(FIXED_FIELDS);
        RegisteredWeapon.all().stream()
                .filter(KnownSettingsFileKeys::fitsInFile)
                .forEach(weapon -> fields.addAll(fieldsOf(weapon)));
        return fields;
    }

    /** Its name is written as a key without quotes, and its modes are written in a comment. */
    private static boolean fitsInFile(RegisteredWeapon weapon) {
        String modes = String.join("", weapon.modeNames());
        return weapon.name().matches("[a-z0-9-]+")
                && PrintableText.escape(modes).equals(modes);
    }

    private static List<SettingField<?>> fieldsOf(RegisteredWeapon weapon) {
        return WEAPON_FIELDS.computeIfAbsent(
                weapon, key -> List.of(fireModeField(key, FireSlot.PRIMARY), fireModeField(key, FireSlot.SECONDARY)));
    }

    /** Such a key would be unknown when the game starts without the class. So it is written only if it was changed. */
    static boolean isOfUserWeapon(SettingField<?> field) {
        return RegisteredWeapon.all().stream()
                .anyMatch(weapon -> !weapon.isBuiltIn() && fieldsOf(weapon).contains(field));
    }

    private static List<SettingField<?>> fixedFields() {
        List<SettingField<?>> fields = new ArrayList<>();
        ControlScheme.actions().forEach(action -> fields.add(controlField(action)));
        for (NumberSetting setting : NumberSetting.values()) {
            fields.add(numberField(setting));
        }
        for (BooleanSetting setting : BooleanSetting.values()) {
            fields.add(booleanField(setting));
        }

        return List.copyOf(fields);
    }

    static List<SettingField<?>> in(Section section) {
        return all().stream().filter(field -> field.section() == section).toList();
    }

    static Optional<Section> sectionOf(TomlKey key) {
        return HasTextId.find(Section.values(), key.normalisedPart(0));
    }

    static boolean isSection(TomlKey key) {
        return key.size() == 1 && sectionOf(key).isPresent();
    }

    /** The field that the key's first two parts name. The key may have more parts. */
    static Optional<SettingField<?>> fieldOf(TomlKey key) {
        String name = key.normalisedPart(1);
        return sectionOf(key).stream()
                .flatMap(section -> in(section).stream())
                .filter(field -> field.key().equals(name))
                .findFirst();
    }

    /** The inputs of one action: {@code jump = ["space", "w", "pad-a"]}. */
    private static SettingField<List<KeyOrButton>> controlField(InputAction action) {
        return new SettingField<>(
                Section.CONTROLS,
                action.id(),
                "",
                settings -> settings.controls().inputsOf(action),
                (settings, inputs) -> settings.withControls(settings.controls().with(action, inputs)),
                entry -> parseInputs(entry, action));
    }

    private static List<KeyOrButton> parseInputs(Entry entry, InputAction action) {
        List<?> items = entry.value() instanceof TomlArray array ? array.toList() : List.of(entry.value());
        List<KeyOrButton> inputs =
                items.stream().map(item -> parseInput(entry, item)).distinct().toList();
        List<KeyOrButton> fitting =
                ControlScheme.defaults().with(action, inputs).inputsOf(action);
        if (action.inputContext() != InputContext.EDITOR && inputs.stream().anyMatch(KeyOrButton::isCombination)) {
            throw entry.valueError("cannot have a combination of keys: only the editor's actions can");
        }
        if (fitting.size() < inputs.size()) {
            throw entry.valueError("has too many inputs: it takes two for keyboard or mouse and one for a gamepad");
        }
        return inputs;
    }

    private static KeyOrButton parseInput(Entry entry, Object item) {
        if (!(item instanceof String name)) {
            throw entry.valueError("must be a list of input names in quotes, such as [\"space\", \"1\"]");
        }
        String normalised = TomlKey.normalise(name).replaceAll(" ?\\+ ?", "+");
        if (KeyOrButton.isValidName(normalised)) {
            return new KeyOrButton(normalised);
        }
        throw entry.error(
                normalised.indexOf('+') > 0
                        ? PrintableText.quote(name)
                                + " is not a combination: write a key after "
                                + "ctrl+, alt+, shift+, ctrl+shift+ or alt+shift+"
                        : SpellChecker.unknownWordMessage("input", name, KeyOrButton.NAMES));
    }

    /** A number within its range: {@code text-size = 150}. */
    private static SettingField<Integer> numberField(NumberSetting setting) {
        Section section = switch (setting) {
            case MASTER_VOLUME, MUSIC_VOLUME, EFFECTS_VOLUME -> Section.AUDIO;
            case DEAD_ZONE -> Section.INPUT;
            case TEXT_SIZE, WINDOW_WIDTH, WINDOW_HEIGHT -> Section.DISPLAY;
            case SCREEN_SHAKE, GAME_SPEED -> Section.ACCESSIBILITY;
        };
        String range = setting.min() + " to " + setting.max();
        return new SettingField<>(
                section,
                setting.id(),
                range,
                settings -> settings.get(setting),
                (settings, number) -> settings.with(setting, number),
                entry -> parseNumber(entry, setting, range));
    }

    private static int parseNumber(Entry entry, NumberSetting setting, String range) {
        if (entry.value() instanceof Long number && number >= setting.min() && number <= setting.max()) {
            return number.intValue();
        }
        throw entry.valueError("must be a whole number from " + range + ", not " + PrintableText.quote(entry.text()));
    }

    /** A setting that is on or off: {@code vsync = true}. */
    private static SettingField<Boolean> booleanField(BooleanSetting setting) {
        Section section = switch (setting) {
            case TOGGLE_DUCK -> Section.INPUT;
            case FULL_SCREEN, VSYNC, LIVE_PATTERNS -> Section.DISPLAY;
            case REDUCED_FLASHING -> Section.ACCESSIBILITY;
        };
        return new SettingField<>(
                section,
                setting.id(),
                "",
                settings -> settings.isOn(setting),
                (settings, on) -> settings.with(setting, on),
                KnownSettingsFileKeys::parseBoolean);
    }

    private static boolean parseBoolean(Entry entry) {
        if (entry.value() instanceof Boolean on) {
            return on;
        }
        throw entry.valueError("must be true or false, not " + PrintableText.quote(entry.text()));
    }

    /** The fire mode in one slot of one weapon: {@code plasma-primary = "blast"}. */
    private static SettingField<String> fireModeField(RegisteredWeapon weapon, FireSlot slot) {
        return new SettingField<>(
                Section.WEAPONS,
                weapon.name() + "-" + slot.id(),
                String.join(", ", weapon.modeNames()),
                settings -> settings.mode(weapon.name(), slot),
                (settings, mode) -> settings.withMode(weapon.name(), slot, mode),
                entry -> parseMode(entry, weapon));
    }

    private static String parseMode(Entry entry, RegisteredWeapon weapon) {
        List<String> modes = weapon.modeNames();
        if (!(entry.value() instanceof String name)) {
            throw entry.valueError("must be one of these, in quotes: " + String.join(", ", modes));
        }
        for (String mode : modes) {
            if (TomlKey.normalise(mode).equals(TomlKey.normalise(name))) {
                return mode;
            }
        }
        throw entry.error(SpellChecker.unknownWordMessage(weapon.name() + " mode", name, modes));
    }
}
