package patternkeep.settings;

/** One key of the file, and the setting that it stands for. */
sealed interface SettingField permits ControlField, NumberField, BooleanField, FireModeField {
    SettingsSection section();

    String key();

    /** The setting's value, as TOML. */
    String format(Settings settings);

    /** Gives {@code into} the entry's value, or throws {@link BadInput}. */
    Settings parse(TomlEntry entry, Settings target);

    /** Gives {@code into} the value that this setting has in {@code from}. */
    Settings copy(Settings source, Settings target);

    /** What may be written here, for a comment beside the value. Empty where that is plain. */
    default String hint() {
        return "";
    }

    default boolean differs(Settings one, Settings other) {
        return !format(one).equals(format(other));
    }
}
