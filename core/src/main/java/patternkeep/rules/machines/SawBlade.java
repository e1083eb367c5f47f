package patternkeep.rules.machines;

import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.MachineMovementPath;

/** A saw whose middle runs along a track. */
public record SawBlade(MachineMovementPath track) implements PlayerDamagingMachine {

    /** Smaller than its picture, so that a touch of the teeth does not hurt. */
    private static final double HIT_RADIUS_TILES = 0.6;

    private static final int DAMAGE = 20;

    @Override
    public boolean touches(Body body, int tick) {
        return body.isNear(track.x(tick), track.y(tick), HIT_RADIUS_TILES);
    }

    @Override
    public int damage() {
        return DAMAGE;
    }
}
