package patternkeep.rules.behaviour;

import patternkeep.rules.SeededRandom;
import patternkeep.rules.combat.Combat;
import patternkeep.rules.combat.ShotSystem;
import patternkeep.rules.creatures.AbstractPerCreatureSystem;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureRoster;
import patternkeep.rules.creatures.MovementComponent;
import patternkeep.rules.physics.Terrain;

/** Runs the brain of each living enemy. */
public final class EnemyBrainSystem extends AbstractPerCreatureSystem {
    private final EnemyAttackContext context;

    public EnemyBrainSystem(
            CreatureRoster roster, Terrain terrain, ShotSystem shots, Combat combat, SeededRandom random) {
        // A family of brains would be in the order in which they were added, and a snapshot does not hold that.
        super(MovementComponent.class);
        context = new EnemyAttackContext(roster, terrain, shots, combat, random);
    }

    @Override
    protected void tick(Creature creature) {
        EnemyBrain brain = EnemyBrain.MAPPER.get(creature);
        if (brain == null) {
            return;
        }
        if (creature.alive()) {
            brain.think(creature, context);
        } else {
            brain.attackTimer().cancel();
        }
    }
}
