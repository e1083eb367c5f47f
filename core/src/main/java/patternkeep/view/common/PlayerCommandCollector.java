package patternkeep.view.common;

import com.badlogic.gdx.math.Vector2;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import patternkeep.input.Input;
import patternkeep.input.InputContext;
import patternkeep.input.InputHandler;
import patternkeep.rules.commands.Command;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.settings.BooleanSetting;
import patternkeep.view.hud.LevelPresenter;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.InputRouter;

/** Collects the commands for each tick from the player's inputs, aim and fire mode settings. */
public final class PlayerCommandCollector {
    private final GameServices services;
    private final MapLevelRunner mapRunner;
    private final InputHandler controls;
    private final AimInput aiming;
    private final FireModeSettingsSync fireModeSync;
    private final Set<Input> heldInputs = new LinkedHashSet<>();
    private final Vector2 shoulder = new Vector2();
    private final Vector2 pointer = new Vector2();

    public PlayerCommandCollector(GameServices services, MapLevelRunner mapRunner) {
        this.services = services;
        this.mapRunner = mapRunner;
        controls = new InputHandler(services::bindings);
        aiming = new AimInput(services::bindings, services.gamepads());
        fireModeSync = new FireModeSettingsSync(services, mapRunner);
        mapRunner.events().subscribe(fireModeSync);
    }

    public void press(Input input) {
        if (!aiming.isAimStick(input)) {
            heldInputs.add(input);
            controls.press(input);
        }
    }

    public void release(Input input) {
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
        aiming.resendNextTime();
        heldInputs.stream().filter(this::lastsWhileHeld).forEach(controls::press);
    }

    private boolean lastsWhileHeld(Input input) {
        return switch (services.bindings().actionOf(InputContext.PLAY, input)) {
            case LEFT, RIGHT, PRIMARY, SECONDARY, AIM_UP, AIM_DOWN, AIM_LEFT, AIM_RIGHT -> true;
            case DUCK -> !services.settings().isOn(BooleanSetting.TOGGLE_DUCK);
            default -> false;
        };
    }

    public List<Command> takeCommands(LevelPresenter presenter) {
        Creature player = mapRunner.player();
        presenter.scene().toWindow(player.body().x(), player.shoulderY(), services.pixelScaler(), shoulder);
        InputRouter router = services.router();
        aiming.update(router.aimsWithPointer() ? router.pointer(pointer).sub(shoulder) : null, controls);
        List<Command> corrections = fireModeSync.corrections();
        if (corrections.isEmpty()) {
            return controls.takeCommands();
        }
        presenter.hud().markStale();
        return Stream.concat(corrections.stream(), controls.takeCommands().stream())
                .toList();
    }

    public void applySettings() {
        controls.setDuckToggles(services.settings().isOn(BooleanSetting.TOGGLE_DUCK));
    }

    /** Runs a command between ticks, after making the weapons match the settings. */
    public void execute(Command command) {
        fireModeSync.corrections().forEach(mapRunner.world()::execute);
        mapRunner.world().execute(command);
    }

    public void saveFireModesToSettings() {
        fireModeSync.saveToSettings();
    }

    public void resendAim() {
        aiming.resendNextTime();
    }

    public InputHandler controls() {
        return controls;
    }
}
