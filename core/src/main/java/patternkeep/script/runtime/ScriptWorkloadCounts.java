package patternkeep.script.runtime;

import patternkeep.rules.combat.EnemySpell;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.world.World;

/** Counts the things in a world that make a tick or a snapshot slow. */
public record ScriptWorkloadCounts(long creatures, long shamans, long shields, long observers) {
    public static ScriptWorkloadCounts of(World world) {
        long shamans = 0;
        long shields = 0;
        long observers = 0;
        for (Creature creature : world.roster().all()) {
            shamans += EnemySpell.castBy(creature.kind()).isPresent() ? 1 : 0;
            shields += creature.chain().shields().size();
            observers += creature.movementObservers().count();
        }
        return new ScriptWorkloadCounts(world.roster().all().size(), shamans, shields, observers);
    }

    /** The most spells that can be active: each shaman can cast one on every creature. */
    long activeSpells() {
        return shamans * creatures;
    }
}
