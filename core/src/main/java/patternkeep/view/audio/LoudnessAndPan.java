package patternkeep.view.audio;

import com.badlogic.gdx.math.MathUtils;
import patternkeep.rules.physics.Body;

/** The mix of all sources of one sound, in the units of {@link Speaker#play(String, float, float)}. */
final class LoudnessAndPan {
    /** The distance to the edge of the screen. A sound there is panned as far as it can be. */
    private static final double FULL_PAN_TILES = 20;
    /** Less than 1, because a sound in only one headphone seems to be inside the head. */
    private static final double MAX_PAN = 0.5;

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

    /** Adds a source that fades evenly until it is {@code rangeTiles} away, and twice as fast vertically. */
    void addSource(double x, double y, double rangeTiles, Body listener) {
        double dx = x - listener.x();
        double dy = 2 * (y - listener.y());
        double distance = Math.sqrt(dx * dx + dy * dy);
        double side = MathUtils.clamp(dx / Math.min(rangeTiles, FULL_PAN_TILES), -1, 1);
        add((float) Math.max(0, 1 - distance / rangeTiles), (float) (side * MAX_PAN));
    }
}
