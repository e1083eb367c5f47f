package patternkeep.school.state;

/** The same model as a switch. A new pose does not compile until it has a case. */
final class Switches {
    private Switches() {}

    static Pose next(Pose pose, Key key) {
        return switch (pose) {
            case STANDING ->
                switch (key) {
                    case DUCK -> Pose.DUCKING;
                    case JUMP -> Pose.JUMPING;
                    case DIVE -> pose;
                };
            case JUMPING -> key == Key.DIVE ? Pose.DIVING : pose;
            case DUCKING, DIVING -> pose;
        };
    }
}
