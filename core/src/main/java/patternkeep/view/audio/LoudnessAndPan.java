package patternkeep.view.audio;

/** One sound as it reaches the player from all its sources, in the terms of {@link Speaker#play(String, float, float)}. */
final class LoudnessAndPan {
    private float loudness;
    private float pan;

    float loudness() {
        return loudness;
    }

    float pan() {
        return pan;
    }

    boolean isAudible() {
        return loudness > 0;
    }

    /** Starts again with no source. */
    LoudnessAndPan reset() {
        loudness = 0;
        pan = 0;
        return this;
    }

    /** Two sources are as loud as the louder, from a place between them that leans its way. */
    LoudnessAndPan add(float otherLoudness, float otherPan) {
        if (otherLoudness > 0) {
            pan = isAudible() ? (pan * loudness + otherPan * otherLoudness) / (loudness + otherLoudness) : otherPan;
            loudness = Math.max(loudness, otherLoudness);
        }
        return this;
    }
}
