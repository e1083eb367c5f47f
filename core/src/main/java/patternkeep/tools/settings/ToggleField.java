package patternkeep.tools.settings;

import patternkeep.tools.text.Printable;

/** A switch: {@code vsync = true}. */
record ToggleField(Toggle toggle) implements Field {
    @Override
    public Section section() {
        return switch (toggle) {
            case TOGGLE_DUCK -> Section.INPUT;
            case FULL_SCREEN, VSYNC, LIVE_PATTERNS -> Section.DISPLAY;
            case REDUCED_FLASHING -> Section.ACCESSIBILITY;
        };
    }

    @Override
    public String key() {
        return toggle.id();
    }

    @Override
    public String write(Settings settings) {
        return Boolean.toString(settings.isOn(toggle));
    }

    @Override
    public Settings read(Entry entry, Settings into) {
        if (entry.value() instanceof Boolean on) {
            return into.with(toggle, on);
        }
        throw entry.fault(key() + " must be true or false, not " + Printable.quoted(entry.text()));
    }

    @Override
    public Settings copy(Settings from, Settings into) {
        return into.with(toggle, from.isOn(toggle));
    }
}
