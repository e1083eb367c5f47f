package patternkeep.school.nullobject;

import static patternkeep.rules.DesignPattern.NULL_OBJECT;
import java.util.Map;
import patternkeep.rules.Role;
import patternkeep.rules.commands.Action;
import patternkeep.rules.creatures.Creature;

/** An unbound key has no action, so the map answers null. */
@Role(pattern = NULL_OBJECT, as = "the obvious way")
record CheckedKeypad(Map<String, Action> actions, Creature hero) implements Keypad {
    @Override
    public void press(String key) {
        Action action = actions.get(key);
        if (action != null) {
            action.onPress().execute(hero);
        }
    }

    @Override
    @SuppressWarnings("NullAway") // The missing check is the lesson.
    public void release(String key) {
        Action action = actions.get(key);
        action.onRelease().execute(hero);
    }
}
