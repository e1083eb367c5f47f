package patternkeep.settings;

import patternkeep.io.PrintableText;

/** A number within its range: {@code text-size = 150}. */
record NumberField(NumberSetting setting) implements SettingField {
    @Override
    public SettingsSection section() {
        return switch (setting) {
            case MASTER_VOLUME, MUSIC_VOLUME, EFFECTS_VOLUME -> SettingsSection.AUDIO;
            case DEAD_ZONE -> SettingsSection.INPUT;
            case TEXT_SIZE, WINDOW_WIDTH, WINDOW_HEIGHT -> SettingsSection.DISPLAY;
            case SCREEN_SHAKE, GAME_SPEED -> SettingsSection.ACCESSIBILITY;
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
    public Settings parse(TomlEntry entry, Settings into) {
        if (entry.value() instanceof Long number && number >= setting.min() && number <= setting.max()) {
            return into.with(setting, number.intValue());
        }
        throw entry.error(
                key() + " must be a whole number from " + hint() + ", not " + PrintableText.quote(entry.text()));
    }

    @Override
    public Settings copy(Settings from, Settings into) {
        return into.with(setting, from.get(setting));
    }

    @Override
    public String hint() {
        return setting.min() + " to " + setting.max();
    }
}
