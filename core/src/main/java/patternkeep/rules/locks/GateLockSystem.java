package patternkeep.rules.locks;

import com.badlogic.ashley.core.EntitySystem;
import java.util.function.IntSupplier;
import patternkeep.rules.EffectCue;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureRoster;
import patternkeep.rules.creatures.SharedCreatureServices;
import patternkeep.rules.effects.GameEvent;

/** Moves each gate whose conditions are met, and resets a bell that rang without the others. */
public final class GateLockSystem extends EntitySystem {
    /** How long a bell rings. It is just long enough for one nova to reach all the bells. */
    public static final int RING_TICKS = 27;

    private final GateLocks locks;
    private final CreatureRoster roster;
    private final SharedCreatureServices environment;
    private final IntSupplier clock;

    public GateLockSystem(
            GateLocks locks, CreatureRoster roster, SharedCreatureServices environment, IntSupplier clock) {
        this.locks = locks;
        this.roster = roster;
        this.environment = environment;
        this.clock = clock;
    }

    @Override
    public void update(float seconds) {
        for (int i = 0; i < locks.gates().size(); i++) {
            Gate gate = locks.gates().get(i);
            if (!gate.hasMoved() && locks.isOpen(gate.plan().lock()) && isClear(gate)) {
                move(gate);
            }
        }
        for (int i = 0; i < locks.conditions().size(); i++) {
            LockCondition condition = locks.conditions().get(i);
            boolean ringing = isBell(condition) && condition.isDone();
            if (ringing && !locks.isOpen(condition.assignment().lock()) && condition.countTickDone() >= RING_TICKS) {
                condition.activate();
            }
        }
    }

    private boolean isClear(Gate gate) {
        return roster.all().stream().noneMatch(creature -> gate.wouldCrush(creature.body()));
    }

    private void move(Gate gate) {
        gate.move(clock.getAsInt(), environment.terrain());
        EffectCue cue = gate.isShut() ? EffectCue.GATE_SHUT : EffectCue.GATE_OPEN;
        int player = roster.player().map(Creature::id).orElse(0);
        environment
                .events()
                .announce(new GameEvent.Cued(
                        cue,
                        player,
                        gate.plan().column() + gate.plan().width() / 2.0,
                        gate.plan().row()));
    }

    private static boolean isBell(LockCondition condition) {
        return condition.target() instanceof KillToUnlockTarget target
                && target.creature().kind() == CreatureKind.BELL;
    }
}
