package patternkeep.learn.examples.command;

import patternkeep.input.Input;
import patternkeep.input.InputAction;
import patternkeep.input.InputBindings;
import patternkeep.input.InputContext;
import patternkeep.input.InputHandler;
import patternkeep.rules.HasTextId;
import patternkeep.script.lesson.DrillContext;

/** The lesson's ghost: taps the keys 1 to 9, through the game's own bindings and input handler. */
final class ScriptedKeyPresser {
    private static final int MAX_KEYS = 9;
    /** Long enough for any of the plasma gun's modes to cool down. */
    private static final int TICKS_BETWEEN_TAPS = 60;

    private final DrillContext drill;
    private final InputBindings bindings = new InputBindings();
    private final InputHandler controls = new InputHandler(() -> bindings);

    /** The first action goes on key 1, the second on key 2, and so on. */
    ScriptedKeyPresser(DrillContext drill, String... actions) {
        this.drill = drill;
        if (actions.length > MAX_KEYS) {
            throw new IllegalArgumentException("the ghost has only " + MAX_KEYS + " keys");
        }
        for (int i = 0; i < actions.length; i++) {
            String id = actions[i];
            InputAction action = HasTextId.find(InputAction.values(), id)
                    .orElseThrow(() -> new IllegalArgumentException("there is no action '" + id + "'"));
            bindings.bind(new Input(Integer.toString(i + 1)), action);
        }
    }

    void tap(String key) {
        Input input = new Input(key);
        String action = bindings.actionOf(InputContext.PLAY, input).id();
        drill.print("Key " + key + ": " + action.replace('-', ' '));
        controls.press(input);
        play(1);
        controls.release(input);
        play(TICKS_BETWEEN_TAPS);
    }

    private void play(int ticks) {
        controls.takeCommands().forEach(drill.levelRunner().world()::execute);
        drill.tick(ticks);
    }
}
