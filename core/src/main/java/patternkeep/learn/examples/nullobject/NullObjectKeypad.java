package patternkeep.learn.examples.nullobject;

import static patternkeep.rules.DesignPattern.NULL_OBJECT;

import java.util.Map;
import patternkeep.input.InputAction;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;

/** Uses a null object for an unbound key, so no method needs a check. */
@Role(pattern = NULL_OBJECT, as = "client")
record NullObjectKeypad(Map<String, InputAction> actions, Creature hero) implements KeyToCommandMapper {
    @Override
    public void press(String key) {
        actionOf(key).onPress().execute(hero);
    }

    @Override
    public void release(String key) {
        actionOf(key).onRelease().execute(hero);
    }

    private InputAction actionOf(String key) {
        return actions.getOrDefault(key, InputAction.NONE);
    }
}
