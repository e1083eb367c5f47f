package patternkeep.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import patternkeep.rules.HasTextId;
import patternkeep.rules.weapons.FireSlot;
import patternkeep.rules.weapons.WeaponKind;

/** Every key that this version of the game knows. */
final class SettingFields {
    static final int VERSION = 1;
    static final String VERSION_KEY = "version";
    static final List<SettingField> ALL = list();

    private SettingFields() {}

    private static List<SettingField> list() {
        List<SettingField> fields = new ArrayList<>();
        ControlScheme.actions().forEach(action -> fields.add(new ControlField(action)));
        for (NumberSetting dial : NumberSetting.values()) {
            fields.add(new NumberField(dial));
        }
        for (BooleanSetting toggle : BooleanSetting.values()) {
            fields.add(new BooleanField(toggle));
        }
        for (WeaponKind weapon : WeaponKind.values()) {
            for (FireSlot slot : FireSlot.values()) {
                fields.add(new FireModeField(weapon, slot));
            }
        }
        return List.copyOf(fields);
    }

    static List<SettingField> in(SettingsSection section) {
        return ALL.stream().filter(field -> field.section() == section).toList();
    }

    static Optional<SettingsSection> sectionOf(TomlKey key) {
        return HasTextId.find(SettingsSection.values(), key.normalisedPart(0));
    }

    /** The field that the key names, or that it treats as a table. */
    static Optional<SettingField> fieldOf(TomlKey key) {
        String name = key.normalisedPart(1);
        return sectionOf(key).stream()
                .flatMap(section -> in(section).stream())
                .filter(field -> field.key().equals(name))
                .findFirst();
    }
}
