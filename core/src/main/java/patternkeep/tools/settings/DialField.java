package patternkeep.tools.settings;

import patternkeep.tools.text.Printable;

/** A number within its range: {@code text-size = 150}. */
record DialField(Dial dial) implements Field {
    @Override
    public Section section() {
        return switch (dial) {
            case MASTER_VOLUME, MUSIC_VOLUME, EFFECTS_VOLUME -> Section.AUDIO;
            case DEAD_ZONE -> Section.INPUT;
            case TEXT_SIZE, WINDOW_WIDTH, WINDOW_HEIGHT -> Section.DISPLAY;
            case SCREEN_SHAKE, GAME_SPEED -> Section.ACCESSIBILITY;
        };
    }

    @Override
    public String key() {
        return dial.id();
    }

    @Override
    public String write(Settings settings) {
        return Integer.toString(settings.get(dial));
    }

    @Override
    public Settings read(Entry entry, Settings into) {
        if (entry.value() instanceof Long number && number >= dial.min() && number <= dial.max()) {
            return into.with(dial, number.intValue());
        }
        throw entry.fault(key() + " must be a whole number from " + hint() + ", not " + Printable.quoted(entry.text()));
    }

    @Override
    public Settings copy(Settings from, Settings into) {
        return into.with(dial, from.get(dial));
    }

    @Override
    public String hint() {
        return dial.min() + " to " + dial.max();
    }
}
