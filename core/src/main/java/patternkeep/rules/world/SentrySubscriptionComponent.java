package patternkeep.rules.world;

import com.badlogic.ashley.core.Component;
import com.badlogic.ashley.core.ComponentMapper;
import java.util.Optional;
import patternkeep.rules.EffectCue;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.SentryObserver;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** Whether a sentry has subscribed its observer. It subscribes once in each life, so a detached one stays detached. */
final class SentrySubscriptionComponent implements Component {
    static final ComponentMapper<SentrySubscriptionComponent> MAPPER =
            ComponentMapper.getFor(SentrySubscriptionComponent.class);

    private boolean subscribed;

    static Optional<SentrySubscriptionComponent> of(Creature creature) {
        return Optional.ofNullable(MAPPER.get(creature));
    }

    void update(Creature sentry, Creature player) {
        if (sentry.alive() && !subscribed) {
            player.movementObservers().attach(sentry.id(), new SentryObserver());
        } else if (!sentry.alive() && subscribed) {
            player.movementObservers().detach(sentry.id());
            sentry.announce(EffectCue.DETACH);
        }
        subscribed = sentry.alive();
    }

    void save(SnapshotWriter out) {
        out.writeBoolean(subscribed);
    }

    void restore(SnapshotReader in) {
        subscribed = in.readBoolean();
    }
}
