package patternkeep.rules.locks;

import com.badlogic.ashley.core.Component;
import com.badlogic.ashley.core.ComponentMapper;
import java.util.Optional;
import java.util.function.IntSupplier;
import patternkeep.rules.EffectCue;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.Health;
import patternkeep.rules.damage.ShieldSpec;
import patternkeep.rules.damage.WornShield;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/**
 * The state of the fight with the king. Each phase brings in lock conditions, such as bells to ring. Until they are
 * met, he wears a ward: a shield that absorbs everything.
 */
public final class BossFight implements Component {
    /** Finds the king's fight, or null. Code that runs on every tick uses this, and not {@link #of}. */
    public static final ComponentMapper<BossFight> MAPPER = ComponentMapper.getFor(BossFight.class);

    private static final ShieldSpec WARD = ShieldSpec.percent(100);

    private BossPhase phase = BossPhase.ASLEEP;
    /** The id of the ward, or 0 while he wears none. */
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

    public boolean isWard(WornShield shield) {
        return shield.id() == wardId;
    }

    /** Whether he has lost this phase's share of his health. */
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
            king.chain().wear(id, spec.create());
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
