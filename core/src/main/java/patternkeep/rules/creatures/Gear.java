package patternkeep.rules.creatures;

import com.badlogic.ashley.core.Component;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.upgrades.Progress;
import patternkeep.rules.weapons.Sights;
import patternkeep.rules.weapons.Trigger;

/** What a creature fights with. */
public record Gear(Progress progress, Trigger trigger, Sights sights) implements Component {
    Gear() {
        this(new Progress(), new Trigger(), new Sights());
    }

    void save(SnapshotWriter out) {
        progress.save(out);
        trigger.save(out);
        sights.save(out);
    }

    void restore(SnapshotReader in) {
        progress.restore(in);
        trigger.restore(in);
        sights.restore(in);
    }
}
