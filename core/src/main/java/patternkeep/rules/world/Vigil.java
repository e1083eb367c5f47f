package patternkeep.rules.world;

import com.badlogic.ashley.core.Component;
import com.badlogic.ashley.core.ComponentMapper;
import java.util.Optional;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.effects.Haunting;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.physics.Zone;

/** Whether a sentry has subscribed its observer. It does so once a life, so one that is detached stays detached. */
final class Vigil implements Component {
    static final ComponentMapper<Vigil> MAPPER = ComponentMapper.getFor(Vigil.class);

    private boolean begun;

    static Optional<Vigil> of(Creature creature) {
        return Optional.ofNullable(MAPPER.get(creature));
    }

    void keep(Creature sentry, Creature player) {
        if (sentry.alive() && !begun) {
            player.watchers().attach(sentry.id(), Haunting.SENTRY, Zone.everywhere());
        } else if (!sentry.alive() && begun) {
            player.watchers().detach(sentry.id());
            sentry.announce(Cue.DETACH);
        }
        begun = sentry.alive();
    }

    void save(SnapshotWriter out) {
        out.flag(begun);
    }

    void restore(SnapshotReader in) {
        begun = in.flag();
    }
}
