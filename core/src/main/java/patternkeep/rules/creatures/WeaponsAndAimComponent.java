package patternkeep.rules.creatures;

import com.badlogic.ashley.core.Component;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.upgrades.Progress;
import patternkeep.rules.weapons.AimState;
import patternkeep.rules.weapons.WeaponTrigger;

/** A creature's weapons and progress, its trigger and its aim. */
public record WeaponsAndAimComponent(Progress progress, WeaponTrigger trigger, AimState aim) implements Component {
    WeaponsAndAimComponent() {
        this(new Progress(), new WeaponTrigger(), new AimState());
    }

    void save(SnapshotWriter out) {
        progress.save(out);
        trigger.save(out);
        aim.save(out);
    }

    void restore(SnapshotReader in) {
        progress.restore(in);
        trigger.restore(in);
        aim.restore(in);
    }
}
