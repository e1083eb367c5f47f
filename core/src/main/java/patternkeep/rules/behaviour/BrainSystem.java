package patternkeep.rules.behaviour;

import patternkeep.rules.Dice;
import patternkeep.rules.combat.Combat;
import patternkeep.rules.combat.ShotSystem;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureSystem;
import patternkeep.rules.creatures.Figure;
import patternkeep.rules.creatures.Roster;
import patternkeep.rules.physics.Terrain;

/** Lets each living enemy think. */
public final class BrainSystem extends CreatureSystem {
    private final Battlefield field;

    public BrainSystem(Roster roster, Terrain terrain, ShotSystem shots, Combat combat, Dice dice) {
        // Not the family of brains: its order is the one in which they were given, which no snapshot holds.
        super(Figure.class);
        field = new Battlefield(roster, terrain, shots, combat, dice);
    }

    @Override
    protected void tick(Creature creature) {
        Brain brain = Brain.MAPPER.get(creature);
        if (brain == null) {
            return;
        }
        if (creature.alive()) {
            brain.think(creature, field);
        } else {
            brain.swing().abandon();
        }
    }
}
