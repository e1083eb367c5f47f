package patternkeep.rules.stances;

import com.badlogic.gdx.ai.fsm.DefaultStateMachine;
import com.badlogic.gdx.ai.fsm.State;
import com.badlogic.gdx.ai.fsm.StateMachine;
import com.badlogic.gdx.ai.msg.Telegram;

/** Two stances in gdx-ai's state machine. An input changes the state directly, which is quicker than a telegram. */
final class GdxAiStances extends StanceWork {
    private final StateMachine<StanceWork, Posture> machine = new DefaultStateMachine<>(this, Posture.STANDING);

    private enum Posture implements State<StanceWork> {
        STANDING {
            @Override
            public void enter(StanceWork owner) {
                owner.beginStanding();
            }

            @Override
            public void update(StanceWork owner) {
                owner.stand();
            }
        },
        DUCKING {
            @Override
            public void enter(StanceWork owner) {
                owner.beginDucking();
            }

            @Override
            public void update(StanceWork owner) {
                owner.crawl();
            }
        };

        @Override
        public void exit(StanceWork owner) {}

        @Override
        public boolean onMessage(StanceWork owner, Telegram telegram) {
            return false;
        }
    }

    GdxAiStances(Fighter fighter) {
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
