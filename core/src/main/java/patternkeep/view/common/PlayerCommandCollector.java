package patternkeep.view.common;

import com.badlogic.gdx.math.Vector2;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import patternkeep.input.InputAction;
import patternkeep.input.InputContext;
import patternkeep.input.InputHandler;
import patternkeep.input.KeyOrButton;
import patternkeep.rules.commands.AimAheadCommand;
import patternkeep.rules.commands.AimAtCommand;
import patternkeep.rules.commands.Command;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.physics.Angles;
import patternkeep.settings.BooleanSetting;
import patternkeep.view.hud.LevelPresenter;
import patternkeep.view.input.GamepadListener;
import patternkeep.view.ui.GameServices;

/** Collects the commands for each tick from the player's inputs, aim and fire mode settings. */
public final class PlayerCommandCollector {
    private static final Set<InputAction> AIM_ACTIONS =
            EnumSet.of(InputAction.AIM_UP, InputAction.AIM_DOWN, InputAction.AIM_LEFT, InputAction.AIM_RIGHT);

    // Special values of the aim. Real angles are never negative.
    private static final int AHEAD = -1;
    private static final int NOT_SENT = -2;

    private final GameServices services;
    private final MapLevelRunner runner;
    private final InputHandler controls;
    private final FireModeSettingsSync fireModeSync;
    private final Set<KeyOrButton> heldInputs = new LinkedHashSet<>();
    private final Vector2 shoulder = new Vector2();
    private final Vector2 pointer = new Vector2();
    private int lastAim = NOT_SENT;

    public PlayerCommandCollector(GameServices services, MapLevelRunner runner) {
        this.services = services;
        this.runner = runner;
        controls = new InputHandler(services::bindings);
        fireModeSync = new FireModeSettingsSync(services, runner);
        runner.events().subscribe(fireModeSync);
    }

    public void press(KeyOrButton input) {
        // An aiming stick gives any angle, so its inputs must not also count as aim keys.
        if (!GamepadListener.isStickDirection(input) || !AIM_ACTIONS.contains(actionOf(input))) {
            heldInputs.add(input);
            controls.press(input);
        }
    }

    public void release(KeyOrButton input) {
        heldInputs.remove(input);
        controls.release(input);
    }

    /** Call it when another screen opens, because that screen will receive the releases. */
    public void releaseAll() {
        heldInputs.clear();
        controls.releaseAll();
    }

    /** Call it after a jump in time, so that the world gets the inputs that are held now. */
    public void resendHeldInputs() {
        controls.takeCommands();
        controls.releaseAll();
        resendAim();
        heldInputs.stream().filter(this::lastsWhileHeld).forEach(controls::press);
    }

    private InputAction actionOf(KeyOrButton input) {
        return services.bindings().actionOf(InputContext.PLAY, input);
    }

    private boolean lastsWhileHeld(KeyOrButton input) {
        return switch (actionOf(input)) {
            case LEFT, RIGHT, PRIMARY, SECONDARY, AIM_UP, AIM_DOWN, AIM_LEFT, AIM_RIGHT -> true;
            case DUCK -> !services.settings().isOn(BooleanSetting.TOGGLE_DUCK);
            default -> false;
        };
    }

    public List<Command> takeCommands(LevelPresenter presenter) {
        int aim = currentAim(presenter);
        if (aim != lastAim) {
            lastAim = aim;
            controls.send(aim == AHEAD ? new AimAheadCommand() : new AimAtCommand(aim));
        }
        List<Command> corrections = fireModeSync.corrections();
        if (corrections.isEmpty()) {
            return controls.takeCommands();
        }
        presenter.hud().markStale();
        return Stream.concat(corrections.stream(), controls.takeCommands().stream())
                .toList();
    }

    /** The angle of the stick, or else of the mouse. Aim keys use the bindings instead. */
    private int currentAim(LevelPresenter presenter) {
        float x = tilt(InputAction.AIM_RIGHT) - tilt(InputAction.AIM_LEFT);
        float y = tilt(InputAction.AIM_UP) - tilt(InputAction.AIM_DOWN);
        if (x != 0 || y != 0) {
            return Angles.of(x, y);
        }
        if (!services.router().aimsWithPointer()) {
            return AHEAD;
        }
        Creature player = runner.player();
        presenter.scene().toWindow(player.body().x(), player.shoulderY(), services.pixelScaler(), shoulder);
        services.router().pointer(pointer).sub(shoulder);
        return Angles.of(pointer.x, pointer.y);
    }

    private float tilt(InputAction action) {
        float strongest = 0;
        List<KeyOrButton> inputs = services.bindings().inputsOf(action);
        for (int i = 0; i < inputs.size(); i++) {
            if (GamepadListener.isStickDirection(inputs.get(i))) {
                strongest = Math.max(strongest, services.gamepads().tilt(inputs.get(i)));
            }
        }
        return strongest;
    }

    public void applySettings() {
        controls.setDuckToggles(services.settings().isOn(BooleanSetting.TOGGLE_DUCK));
    }

    /** Runs a command between ticks, after making the weapons match the settings. */
    public void execute(Command command) {
        fireModeSync.corrections().forEach(runner.world()::execute);
        runner.world().execute(command);
    }

    public void saveFireModesToSettings() {
        fireModeSync.saveToSettings();
    }

    /** Call it after the world has jumped to another moment, where the aim may differ. */
    public void resendAim() {
        lastAim = NOT_SENT;
    }

    public InputHandler controls() {
        return controls;
    }
}
