package patternkeep.tools.settings;

import java.util.List;
import patternkeep.rules.weapons.Slot;
import patternkeep.rules.weapons.WeaponKind;
import patternkeep.tools.text.Spelling;

/** The fire mode in one slot of one weapon: {@code plasma-primary = "blast"}. */
record ModeField(WeaponKind weapon, Slot slot) implements Field {
    @Override
    public Section section() {
        return Section.WEAPONS;
    }

    @Override
    public String key() {
        return weapon.id() + "-" + slot.id();
    }

    @Override
    public String write(Settings settings) {
        return '"' + settings.mode(weapon, slot) + '"';
    }

    @Override
    public Settings read(Entry entry, Settings into) {
        if (!(entry.value() instanceof String name)) {
            throw entry.fault(key() + " must be one of these, in quotes: " + hint());
        }
        List<String> modes = weapon.forge().modeNames();
        if (!modes.contains(Key.fold(name))) {
            throw entry.fault(Spelling.unknown(weapon.id() + " mode", name, modes));
        }
        return into.withMode(weapon, slot, Key.fold(name));
    }

    @Override
    public Settings copy(Settings from, Settings into) {
        return into.withMode(weapon, slot, from.mode(weapon, slot));
    }

    @Override
    public String hint() {
        return String.join(", ", weapon.forge().modeNames());
    }
}
