package patternkeep.rules.behaviour;

import patternkeep.rules.Dice;
import patternkeep.rules.combat.ShotSystem;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureSystem;
import patternkeep.rules.creatures.Roster;
import patternkeep.rules.physics.Terrain;

/** Lets each living enemy think. */
public final class BrainSystem extends CreatureSystem {
    private final Roster roster;
    private final Terrain terrain;
    private final ShotSystem shots;
    private final Dice dice;

    public BrainSystem(Roster roster, Terrain terrain, ShotSystem shots, Dice dice) {
        super(Brain.class);
        this.roster = roster;
        this.terrain = terrain;
        this.shots = shots;
        this.dice = dice;
    }

    @Override
    protected void tick(Creature creature) {
        if (creature.alive()) {
            Brain brain = Brain.of(creature).orElseThrow();
            brain.think(creature, new Enemy(creature, brain, terrain, roster.player()), shots, dice);
        }
    }
}
