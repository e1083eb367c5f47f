package patternkeep.settings;

import patternkeep.rules.HasTextId;

/** A setting that is a whole number: a percentage, or the window's width or height. */
public enum NumberSetting implements HasTextId {
    MASTER_VOLUME(0, 100, 5, 80),
    MUSIC_VOLUME(0, 100, 5, 70),
    EFFECTS_VOLUME(0, 100, 5, 100),
    DEAD_ZONE(5, 90, 5, 25),
    TEXT_SIZE(100, 200, 25, 100),
    SCREEN_SHAKE(0, 100, 25, 100),
    GAME_SPEED(50, 100, 10, 100),
    WINDOW_WIDTH(800, 7680, 1, 1280),
    WINDOW_HEIGHT(600, 4320, 1, 720);

    private final int min;
    private final int max;
    private final int step;
    private final int defaultValue;

    NumberSetting(int min, int max, int step, int defaultValue) {
        this.min = min;
        this.max = max;
        this.step = step;
        this.defaultValue = defaultValue;
    }

    public int min() {
        return min;
    }

    public int max() {
        return max;
    }

    /** How far one press moves a slider. The values between steps are valid too. */
    public int step() {
        return step;
    }

    int defaultValue() {
        return defaultValue;
    }
}
