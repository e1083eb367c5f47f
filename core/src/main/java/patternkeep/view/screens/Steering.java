package patternkeep.view.screens;

import com.badlogic.gdx.math.Vector2;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.Controls;
import patternkeep.rules.commands.Input;
import patternkeep.rules.commands.Layer;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.levels.Quest;
import patternkeep.tools.settings.Toggle;
import patternkeep.view.hud.WorldView;
import patternkeep.view.ui.Router;
import patternkeep.view.ui.Shell;

/** Gathers the commands of each tick from the player's inputs, aim and choice of fire modes. */
final class Steering {
    private final Shell shell;
    private final Quest quest;
    private final Controls controls;
    private final Aiming aiming;
    private final SlotChoices slots;
    private final Set<Input> down = new LinkedHashSet<>();
    private final Vector2 shoulder = new Vector2();
    private final Vector2 pointer = new Vector2();

    Steering(Shell shell, Quest quest) {
        this.shell = shell;
        this.quest = quest;
        controls = new Controls(shell::bindings);
        aiming = new Aiming(shell::bindings, shell.gamepads());
        slots = new SlotChoices(shell, quest);
        quest.events().subscribe(slots);
    }

    void press(Input input) {
        if (!aiming.claims(input)) {
            down.add(input);
            controls.press(input);
        }
    }

    void release(Input input) {
        down.remove(input);
        controls.release(input);
    }

    /** For when another page takes over, and hears the releases in this one's place. */
    void letGo() {
        down.clear();
        controls.releaseAll();
    }

    /** The world has jumped to a moment when other buttons were down. From here on, those down now count. */
    void startAfresh() {
        controls.take();
        controls.releaseAll();
        aiming.forget();
        down.stream().filter(this::lastsWhileHeld).forEach(controls::press);
    }

    private boolean lastsWhileHeld(Input input) {
        return switch (shell.bindings().actionOf(Layer.PLAY, input)) {
            case LEFT, RIGHT, PRIMARY, SECONDARY, AIM_UP, AIM_DOWN, AIM_LEFT, AIM_RIGHT -> true;
            case DUCK -> !shell.settings().isOn(Toggle.TOGGLE_DUCK);
            default -> false;
        };
    }

    List<Command> take(WorldView view) {
        Creature player = quest.player();
        view.scene().toWindow(player.body().x(), player.shoulderY(), shell.screen(), shoulder);
        Router router = shell.router();
        aiming.update(router.aimsWithPointer() ? router.pointer(pointer).sub(shoulder) : null, controls);
        List<Command> corrections = slots.corrections();
        if (corrections.isEmpty()) {
            return controls.take();
        }
        view.hud().outdated();
        return Stream.concat(corrections.stream(), controls.take().stream()).toList();
    }

    void followSettings() {
        controls.setDuckToggles(shell.settings().isOn(Toggle.TOGGLE_DUCK));
    }

    /** Runs a command between ticks, on weapons that are as the settings have them. */
    void execute(Command command) {
        slots.corrections().forEach(quest.world()::execute);
        quest.world().execute(command);
    }

    /** The settings take the fire modes that the fighter has now, instead of the other way round. */
    void adoptSlots() {
        slots.adopt();
    }

    void forgetAim() {
        aiming.forget();
    }

    Controls controls() {
        return controls;
    }
}
