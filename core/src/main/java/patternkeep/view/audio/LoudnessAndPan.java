package patternkeep.view.audio;

/** The mix of all sources of one sound, in the units of {@link Speaker#play(String, float, float)}. */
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

    /** Removes all sources. */
    LoudnessAndPan reset() {
        loudness = 0;
        pan = 0;
        return this;
    }

    /** The mix is as loud as its loudest source. Its pan is an average, weighted by loudness. */
    LoudnessAndPan add(float otherLoudness, float otherPan) {
        if (otherLoudness > 0) {
            pan = isAudible() ? (pan * loudness + otherPan * otherLoudness) / (loudness + otherLoudness) : otherPan;
            loudness = Math.max(loudness, otherLoudness);
        }
        return this;
    }
}
