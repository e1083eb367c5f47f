package patternkeep.rules.combat;

import patternkeep.rules.creatures.AbstractPerCreatureSystem;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.HealthComponent;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.Terrain;
import patternkeep.rules.physics.TileType;

/** Applies the damage that comes from no weapon: spikes, pits, and the slam that ends a dive. */
public final class HazardSystem extends AbstractPerCreatureSystem {
    private static final int SPIKE_DAMAGE = 20;
    private static final double SPIKE_HEIGHT = 0.6;
    private static final double SPIKE_BOUNCE_SPEED = 20;
    private static final int SLAM_POWER = 12;
    private static final double SLAM_REACH = 2.5;
    private static final double PIT_DEPTH = -3;

    private final Terrain terrain;
    private final Combat combat;

    public HazardSystem(Terrain terrain, Combat combat) {
        super(HealthComponent.class);
        this.terrain = terrain;
        this.combat = combat;
    }

    @Override
    protected void tick(Creature creature) {
        if (!creature.alive()) {
            return;
        }
        Body body = creature.body();
        TileType atFeet = terrain.atPoint(body.x(), body.y());
        if (creature.fighter().slammed()) {
            combat.slam(creature, SLAM_POWER, SLAM_REACH);
        }
        // A creature that is moving up has just bounced off the spikes, and has already been hurt.
        boolean onSpikes = atFeet == TileType.SPIKES && body.y() % 1 < SPIKE_HEIGHT && body.speedY() <= 0;
        if (onSpikes && creature.kind().movementStyle().isOnFoot() && Combat.canBeHurt(creature)) {
            combat.hitWithMercy(creature, SPIKE_DAMAGE);
            creature.fighter().knockBack(body.speedX(), SPIKE_BOUNCE_SPEED);
        } else if (atFeet == TileType.AIR && body.y() < PIT_DEPTH) {
            combat.killByFall(creature);
        }
    }
}
