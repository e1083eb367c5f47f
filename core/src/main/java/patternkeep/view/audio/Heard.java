package patternkeep.view.audio;

/** A sound as it reaches the player, in the terms of {@link Speaker#play(String, float, float)}. */
record Heard(float loudness, float pan) {
    static final Heard NOTHING = new Heard(0, 0);
    static final Heard ALL_AROUND = new Heard(1, 0);

    boolean isAudible() {
        return loudness > 0;
    }

    /** Two sources of one sound: as loud as the louder, from a place between them that leans its way. */
    Heard with(Heard other) {
        if (!isAudible()) {
            return other;
        }
        float between = (pan * loudness + other.pan * other.loudness) / (loudness + other.loudness);
        return new Heard(Math.max(loudness, other.loudness), between);
    }
}
