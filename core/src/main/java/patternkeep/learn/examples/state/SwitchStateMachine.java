package patternkeep.learn.examples.state;

/** The same model as a switch expression. A new stance does not compile until it has a case. */
final class SwitchStateMachine {
    private SwitchStateMachine() {}

    static StanceName next(StanceName stance, StanceInputKey key) {
        return switch (stance) {
            case STANDING ->
                switch (key) {
                    case DUCK -> StanceName.DUCKING;
                    case JUMP -> StanceName.JUMPING;
                    case DIVE -> stance;
                };
            case JUMPING -> key == StanceInputKey.DIVE ? StanceName.DIVING : stance;
            case DUCKING, DIVING -> stance;
        };
    }
}
