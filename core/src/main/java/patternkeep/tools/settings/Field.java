package patternkeep.tools.settings;

/** One key of the file, and the setting that it stands for. */
sealed interface Field permits ControlField, DialField, ToggleField, ModeField {
    Section section();

    String key();

    /** The setting's value, as TOML. */
    String write(Settings settings);

    /** Gives {@code into} the entry's value, or throws {@link BadInput}. */
    Settings read(Entry entry, Settings into);

    /** Gives {@code into} the value that this setting has in {@code from}. */
    Settings copy(Settings from, Settings into);

    /** What may be written here, for a comment beside the value. Empty where that is plain. */
    default String hint() {
        return "";
    }

    default boolean differs(Settings one, Settings other) {
        return !write(one).equals(write(other));
    }
}
