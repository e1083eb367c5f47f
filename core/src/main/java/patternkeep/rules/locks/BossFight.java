package patternkeep.rules.locks;

import com.badlogic.ashley.core.Component;
import com.badlogic.ashley.core.ComponentMapper;
import java.util.Optional;
import java.util.function.IntSupplier;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.Health;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.damage.ShieldSpec;
import patternkeep.rules.effects.EffectCue;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** How far the fight with a king has come. Each phase brings in its keepers, and he is warded until they are done. */
public final class BossFight implements Component {
    /** For code that runs all the time, where an {@code Optional} would be garbage. */
    public static final ComponentMapper<BossFight> MAPPER = ComponentMapper.getFor(BossFight.class);

    private static final ShieldSpec WARD = ShieldSpec.percent(100);

    private BossPhase phase = BossPhase.ASLEEP;
    /** The id of the ward's shield; 0 while he wears none. */
    private int wardId;

    public static Optional<BossFight> of(Creature creature) {
        return Optional.ofNullable(MAPPER.get(creature));
    }

    public BossPhase phase() {
        return phase;
    }

    public boolean isFighting() {
        return phase != BossPhase.ASLEEP && phase != BossPhase.FALLEN;
    }

    public boolean isWarded() {
        return wardId != 0;
    }

    public boolean isWard(Shield shield) {
        return shield.id() == wardId;
    }

    /** Whether this phase's share of his health is gone. */
    boolean isPhaseOver(Health health) {
        return (long) health.points() * BossPhase.FIGHTING_PHASES
                <= (long) health.maxPoints() * (BossPhase.FIGHTING_PHASES - phase.number());
    }

    void startNextPhase(Creature king, GateLocks locks, IntSupplier ids) {
        dropWard(king);
        phase = phase.next();
        locks.conditions().stream()
                .filter(condition -> condition.assignment().phase() == phase.number())
                .forEach(LockCondition::activate);
        phase.shields().forEach(spec -> wear(king, spec, ids));
        if (phase.isWarded() && !areConditionsMet(locks)) {
            wardId = wear(king, WARD, ids);
        }
        king.announce(EffectCue.ROAR);
    }

    private static int wear(Creature king, ShieldSpec spec, IntSupplier ids) {
        int id = ids.getAsInt();
        if (king.chain().hasRoom()) {
            king.chain().wear(spec.create(id));
        }
        return id;
    }

    boolean areConditionsMet(GateLocks locks) {
        return locks.areConditionsMet(phase.number());
    }

    void dropWard(Creature king) {
        if (isWarded()) {
            king.chain().takeOff(wardId);
            king.announce(EffectCue.SHATTER);
            wardId = 0;
        }
    }

    void end() {
        phase = BossPhase.FALLEN;
    }

    public void save(SnapshotWriter out) {
        out.writeEnum(phase).writeLong(wardId);
    }

    public void restore(SnapshotReader in) {
        phase = in.readEnum(BossPhase.class);
        wardId = in.readInt();
    }
}
