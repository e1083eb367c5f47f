package patternkeep.rules.machines;

import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.Track;

/** A saw whose middle runs along a track. */
public record Blade(Track track) implements Hazard {

    /** Less than it looks: the tips of its teeth only graze. */
    private static final double BITE_TILES = 0.6;

    private static final int DAMAGE = 20;

    @Override
    public boolean touches(Body body, int tick) {
        return body.isNear(track.x(tick), track.y(tick), BITE_TILES);
    }

    @Override
    public int damage() {
        return DAMAGE;
    }
}
