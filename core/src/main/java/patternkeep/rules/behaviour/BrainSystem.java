package patternkeep.rules.behaviour;

import patternkeep.rules.Dice;
import patternkeep.rules.combat.ShotSystem;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureSystem;
import patternkeep.rules.creatures.Figure;
import patternkeep.rules.creatures.Roster;
import patternkeep.rules.physics.Terrain;

/** Lets each living enemy think. */
public final class BrainSystem extends CreatureSystem {
    private final Roster roster;
    private final Terrain terrain;
    private final ShotSystem shots;
    private final Dice dice;

    public BrainSystem(Roster roster, Terrain terrain, ShotSystem shots, Dice dice) {
        // Not the family of brains: its order is the one in which they were given, which no snapshot holds.
        super(Figure.class);
        this.roster = roster;
        this.terrain = terrain;
        this.shots = shots;
        this.dice = dice;
    }

    @Override
    protected void tick(Creature creature) {
        if (creature.alive()) {
            Brain.of(creature).ifPresent(brain -> think(creature, brain));
        }
    }

    private void think(Creature creature, Brain brain) {
        Enemy senses = new Enemy(creature, brain, terrain, roster.player());
        brain.think(creature, senses, shots, dice);
    }
}
