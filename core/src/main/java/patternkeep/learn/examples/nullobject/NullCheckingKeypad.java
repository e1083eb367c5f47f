package patternkeep.learn.examples.nullobject;

import static patternkeep.rules.DesignPattern.NULL_OBJECT;

import java.util.Map;
import patternkeep.input.InputAction;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;

/** Gets null from the map for an unbound key, so each method needs a check. */
@Role(pattern = NULL_OBJECT, as = "the obvious way")
@SuppressWarnings("NullAway") // The lesson shows the missing check in release on purpose.
record NullCheckingKeypad(Map<String, InputAction> actions, Creature hero) implements KeyToCommandMapper {
    @Override
    public void press(String key) {
        InputAction action = actions.get(key);
        if (action != null) {
            action.onPress().execute(hero);
        }
    }

    @Override
    public void release(String key) {
        InputAction action = actions.get(key);
        action.onRelease().execute(hero);
    }
}
