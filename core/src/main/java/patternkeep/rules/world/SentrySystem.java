package patternkeep.rules.world;

import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureSystem;
import patternkeep.rules.creatures.Roster;

/** Subscribes each living sentry to the player's movement, and detaches each dead one. */
final class SentrySystem extends CreatureSystem {
    private final Roster roster;

    SentrySystem(Roster roster) {
        super(Vigil.class);
        this.roster = roster;
    }

    @Override
    protected void tick(Creature sentry) {
        if (roster.player().isPresent()) {
            Vigil.MAPPER.get(sentry).keep(sentry, roster.player().get());
        }
    }
}
