package patternkeep.learn.examples.state;

import static patternkeep.learn.examples.state.StanceInputKey.DIVE;
import static patternkeep.learn.examples.state.StanceInputKey.DUCK;
import static patternkeep.learn.examples.state.StanceInputKey.JUMP;
import static patternkeep.learn.examples.state.StanceName.DIVING;
import static patternkeep.learn.examples.state.StanceName.DUCKING;
import static patternkeep.learn.examples.state.StanceName.JUMPING;
import static patternkeep.learn.examples.state.StanceName.STANDING;
import static patternkeep.rules.DesignPattern.STATE;

import java.util.Map;
import patternkeep.rules.Role;

/** A model of the game's stances, for comparison. The game does not use it. */
@Role(pattern = STATE, as = "transition table")
final class StanceTransitionTable {
    private static final Map<StanceName, Map<StanceInputKey, StanceName>> ROWS = Map.of(
            STANDING, Map.of(DUCK, DUCKING, JUMP, JUMPING),
            DUCKING, Map.of(),
            JUMPING, Map.of(DIVE, DIVING),
            DIVING, Map.of());

    StanceName next(StanceName stance, StanceInputKey key) {
        Map<StanceInputKey, StanceName> row = ROWS.getOrDefault(stance, Map.of());
        return row.getOrDefault(key, stance);
    }
}
