package patternkeep.rules.world;

import patternkeep.rules.creatures.AbstractPerCreatureSystem;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureRoster;

/** Subscribes each living sentry to the player's movement, and detaches each dead one. */
final class SentrySystem extends AbstractPerCreatureSystem {
    private final CreatureRoster roster;

    SentrySystem(CreatureRoster roster) {
        super(SentrySubscriptionComponent.class);
        this.roster = roster;
    }

    @Override
    protected void tick(Creature sentry) {
        if (roster.player().isPresent()) {
            SentrySubscriptionComponent.MAPPER
                    .get(sentry)
                    .update(sentry, roster.player().get());
        }
    }
}
