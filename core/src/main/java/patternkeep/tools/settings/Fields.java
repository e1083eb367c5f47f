package patternkeep.tools.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import patternkeep.rules.Named;
import patternkeep.rules.weapons.Slot;
import patternkeep.rules.weapons.WeaponKind;

/** Every key that this version of the game knows. */
final class Fields {
    static final int VERSION = 1;
    static final String VERSION_KEY = "version";
    static final List<Field> ALL = list();

    private Fields() {}

    private static List<Field> list() {
        List<Field> fields = new ArrayList<>();
        ControlScheme.actions().forEach(action -> fields.add(new ControlField(action)));
        for (Dial dial : Dial.values()) {
            fields.add(new DialField(dial));
        }
        for (Toggle toggle : Toggle.values()) {
            fields.add(new ToggleField(toggle));
        }
        for (WeaponKind weapon : WeaponKind.values()) {
            for (Slot slot : Slot.values()) {
                fields.add(new ModeField(weapon, slot));
            }
        }
        return List.copyOf(fields);
    }

    static List<Field> in(Section section) {
        return ALL.stream().filter(field -> field.section() == section).toList();
    }

    static Optional<Section> sectionOf(Key key) {
        return Named.find(Section.values(), key.word(0));
    }

    /** The field that the key names, or that it treats as a table. */
    static Optional<Field> fieldOf(Key key) {
        String name = key.word(1);
        return sectionOf(key).stream()
                .flatMap(section -> in(section).stream())
                .filter(field -> field.key().equals(name))
                .findFirst();
    }
}
