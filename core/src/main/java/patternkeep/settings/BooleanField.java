package patternkeep.settings;

import patternkeep.io.PrintableText;

/** A switch: {@code vsync = true}. */
record BooleanField(BooleanSetting setting) implements SettingField {
    @Override
    public SettingsSection section() {
        return switch (setting) {
            case TOGGLE_DUCK -> SettingsSection.INPUT;
            case FULL_SCREEN, VSYNC, LIVE_PATTERNS -> SettingsSection.DISPLAY;
            case REDUCED_FLASHING -> SettingsSection.ACCESSIBILITY;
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
    public Settings parse(TomlEntry entry, Settings into) {
        if (entry.value() instanceof Boolean on) {
            return into.with(setting, on);
        }
        throw entry.error(key() + " must be true or false, not " + PrintableText.quote(entry.text()));
    }

    @Override
    public Settings copy(Settings from, Settings into) {
        return into.with(setting, from.isOn(setting));
    }
}
