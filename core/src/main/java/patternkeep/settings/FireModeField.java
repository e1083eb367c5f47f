package patternkeep.settings;

import java.util.List;
import patternkeep.io.SpellChecker;
import patternkeep.rules.weapons.FireSlot;
import patternkeep.rules.weapons.WeaponKind;

/** The fire mode in one slot of one weapon: {@code plasma-primary = "blast"}. */
record FireModeField(WeaponKind weapon, FireSlot slot) implements SettingField {
    @Override
    public SettingsSection section() {
        return SettingsSection.WEAPONS;
    }

    @Override
    public String key() {
        return weapon.id() + "-" + slot.id();
    }

    @Override
    public String format(Settings settings) {
        return '"' + settings.mode(weapon, slot) + '"';
    }

    @Override
    public Settings parse(TomlEntry entry, Settings into) {
        if (!(entry.value() instanceof String name)) {
            throw entry.error(key() + " must be one of these, in quotes: " + hint());
        }
        List<String> modes = weapon.create().modeNames();
        if (!modes.contains(TomlKey.normalise(name))) {
            throw entry.error(SpellChecker.unknownWordMessage(weapon.id() + " mode", name, modes));
        }
        return into.withMode(weapon, slot, TomlKey.normalise(name));
    }

    @Override
    public Settings copy(Settings from, Settings into) {
        return into.withMode(weapon, slot, from.mode(weapon, slot));
    }

    @Override
    public String hint() {
        return String.join(", ", weapon.create().modeNames());
    }
}
