package patternkeep.settings;

import patternkeep.io.BadInputException;
import patternkeep.rules.HasTextId;

/** One key of the settings file. It converts between a TOML value and one setting. */
interface SettingField {
    /** The tables of the file, in the order in which they are written. */
    enum Section implements HasTextId {
        CONTROLS,
        INPUT,
        WEAPONS,
        AUDIO,
        DISPLAY,
        ACCESSIBILITY
    }

    Section section();

    String key();

    /** The setting's value, as TOML. */
    String format(Settings settings);

    /** Returns {@code target} with the entry's value. Throws {@link BadInputException} if the value is not valid. */
    Settings parse(TomlStatement.Entry entry, Settings target);

    /** Returns {@code target} with the value that this setting has in {@code source}. */
    Settings copy(Settings source, Settings target);

    /** The allowed values, for a comment beside the value. Empty if they are obvious. */
    default String hint() {
        return "";
    }

    default boolean differs(Settings one, Settings other) {
        return !format(one).equals(format(other));
    }
}
