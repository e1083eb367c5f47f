package patternkeep.rules.locks;

import com.badlogic.ashley.core.EntitySystem;
import java.util.function.IntSupplier;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Roster;
import patternkeep.rules.creatures.Surroundings;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.effects.GameEvent;

/** Moves the gates whose locks have opened, and silences the bells that rang alone. */
public final class LockSystem extends EntitySystem {
    /** Just long enough for the farthest ember of a nova. */
    public static final int RING_TICKS = 27;

    private final Locks locks;
    private final Roster roster;
    private final Surroundings around;
    private final IntSupplier clock;

    public LockSystem(Locks locks, Roster roster, Surroundings around, IntSupplier clock) {
        this.locks = locks;
        this.roster = roster;
        this.around = around;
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
        for (int i = 0; i < locks.keepers().size(); i++) {
            Keeper keeper = locks.keepers().get(i);
            boolean ringing = isBell(keeper) && keeper.isDone();
            if (ringing && !locks.isOpen(keeper.duty().lock()) && keeper.linger() >= RING_TICKS) {
                keeper.enter();
            }
        }
    }

    private boolean isClear(Gate gate) {
        return roster.all().stream().noneMatch(creature -> gate.wouldCrush(creature.body()));
    }

    private void move(Gate gate) {
        gate.move(clock.getAsInt(), around.terrain());
        Cue cue = gate.isShut() ? Cue.GATE_SHUT : Cue.GATE_OPEN;
        int player = roster.player().map(Creature::id).orElse(0);
        around.events()
                .announce(new GameEvent.Cued(
                        cue,
                        player,
                        gate.plan().column() + gate.plan().width() / 2.0,
                        gate.plan().row()));
    }

    private static boolean isBell(Keeper keeper) {
        return keeper.charge() instanceof Warden warden && warden.creature().kind() == Kind.BELL;
    }
}
