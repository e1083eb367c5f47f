package patternkeep.rules.stances;

import com.badlogic.gdx.ai.fsm.DefaultStateMachine;
import com.badlogic.gdx.ai.fsm.State;
import com.badlogic.gdx.ai.fsm.StateMachine;
import com.badlogic.gdx.ai.msg.Telegram;

/** Two stances in gdx-ai's state machine. An input changes the state directly, which is quicker than a telegram. */
final class MachineStances extends Moves {
    private final StateMachine<Moves, Posture> machine = new DefaultStateMachine<>(this, Posture.STANDING);

    private enum Posture implements State<Moves> {
        STANDING {
            @Override
            public void enter(Moves owner) {
                owner.beginStanding();
            }

            @Override
            public void update(Moves owner) {
                owner.stand();
            }
        },
        DUCKING {
            @Override
            public void enter(Moves owner) {
                owner.beginDucking();
            }

            @Override
            public void update(Moves owner) {
                owner.crawl();
            }
        };

        @Override
        public void exit(Moves owner) {}

        @Override
        public boolean onMessage(Moves owner, Telegram telegram) {
            return false;
        }
    }

    MachineStances(Fighter fighter) {
        super(fighter);
    }

    @Override
    void duck() {
        duckHeld = true;
        if (machine.isInState(Posture.STANDING)) {
            machine.changeState(Posture.DUCKING);
        }
    }

    @Override
    void standUp() {
        duckHeld = false;
        if (machine.isInState(Posture.DUCKING) && fighter.hasHeadroom()) {
            machine.changeState(Posture.STANDING);
        }
    }

    void tick() {
        machine.update();
    }
}
