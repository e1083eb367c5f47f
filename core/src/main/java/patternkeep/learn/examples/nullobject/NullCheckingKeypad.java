package patternkeep.learn.examples.nullobject;

import static patternkeep.rules.DesignPattern.NULL_OBJECT;

import java.util.Map;
import patternkeep.input.InputAction;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;

/** An unbound key has no action, so the map answers null. */
@Role(pattern = NULL_OBJECT, as = "the obvious way")
@SuppressWarnings("NullAway") // The check that release lacks is the lesson.
record NullCheckingKeypad(Map<String, InputAction> actions, Creature hero) implements CommandKeypad {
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
