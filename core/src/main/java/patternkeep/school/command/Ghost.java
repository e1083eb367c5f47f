package patternkeep.school.command;

import patternkeep.rules.Named;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Bindings;
import patternkeep.rules.commands.Controls;
import patternkeep.rules.commands.Input;
import patternkeep.rules.commands.Layer;
import patternkeep.tools.console.Yard;

/** Taps the keys 1 to 9, through the game's own bindings and controls. */
final class Ghost {
    private static final int MOST_KEYS = 9;
    /** Long enough for any of the plasma gun's modes to cool down. */
    private static final int TICKS_BETWEEN_TAPS = 60;

    private final Yard yard;
    private final Bindings bindings = new Bindings();
    private final Controls controls = new Controls(() -> bindings);

    /** The first action goes on key 1, the second on key 2, and so on. */
    Ghost(Yard yard, String... actions) {
        this.yard = yard;
        if (actions.length > MOST_KEYS) {
            throw new IllegalArgumentException("the ghost has only " + MOST_KEYS + " keys");
        }
        for (int i = 0; i < actions.length; i++) {
            String id = actions[i];
            Action action = Named.find(Action.values(), id)
                    .orElseThrow(() -> new IllegalArgumentException("there is no action '" + id + "'"));
            bindings.bind(new Input(Integer.toString(i + 1)), action);
        }
    }

    void tap(String key) {
        Input input = new Input(key);
        String action = bindings.actionOf(Layer.PLAY, input).id();
        yard.say("Key " + key + ": " + action.replace('-', ' '));
        controls.press(input);
        play(1);
        controls.release(input);
        play(TICKS_BETWEEN_TAPS);
    }

    private void play(int ticks) {
        controls.take().forEach(yard.course().world()::execute);
        yard.tick(ticks);
    }
}
