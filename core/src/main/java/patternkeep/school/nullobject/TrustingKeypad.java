package patternkeep.school.nullobject;

import static patternkeep.rules.DesignPattern.NULL_OBJECT;
import java.util.Map;
import patternkeep.rules.Role;
import patternkeep.rules.commands.Action;
import patternkeep.rules.creatures.Creature;

/** An unbound key has an action too, whose commands do nothing. */
@Role(pattern = NULL_OBJECT, as = "client")
record TrustingKeypad(Map<String, Action> actions, Creature hero) implements Keypad {
    @Override
    public void press(String key) {
        actionOf(key).onPress().execute(hero);
    }

    @Override
    public void release(String key) {
        actionOf(key).onRelease().execute(hero);
    }

    private Action actionOf(String key) {
        return actions.getOrDefault(key, Action.NONE);
    }
}
