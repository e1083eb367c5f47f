package patternkeep.school.state;

import static patternkeep.rules.DesignPattern.STATE;
import static patternkeep.school.state.Key.DIVE;
import static patternkeep.school.state.Key.DUCK;
import static patternkeep.school.state.Key.JUMP;
import static patternkeep.school.state.Pose.DIVING;
import static patternkeep.school.state.Pose.DUCKING;
import static patternkeep.school.state.Pose.JUMPING;
import static patternkeep.school.state.Pose.STANDING;

import java.util.Map;
import patternkeep.rules.Role;

/** A model of the game's stances, for comparison. The game does not use it. */
@Role(pattern = STATE, as = "transition table")
final class PoseTable {
    private static final Map<Pose, Map<Key, Pose>> ROWS = Map.of(
            STANDING, Map.of(DUCK, DUCKING, JUMP, JUMPING),
            DUCKING, Map.of(),
            JUMPING, Map.of(DIVE, DIVING),
            DIVING, Map.of());

    Pose next(Pose pose, Key key) {
        Map<Key, Pose> row = ROWS.getOrDefault(pose, Map.of());
        return row.getOrDefault(key, pose);
    }
}
