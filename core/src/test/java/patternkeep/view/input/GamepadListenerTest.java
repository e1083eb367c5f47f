package patternkeep.view.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.controllers.Controller;
import com.badlogic.gdx.controllers.ControllerMapping;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import patternkeep.input.KeyOrButton;
import patternkeep.settings.NumberSetting;
import patternkeep.settings.Settings;

class GamepadListenerTest {
    private static final ControllerMapping MAPPING =
            new ControllerMapping(0, 1, 2, 3, 0, 1, 2, 3, 4, 6, 9, -1, 10, -1, 7, 8, 11, 12, 13, 14) {};

    private final RecordingDeviceListener recorder = new RecordingDeviceListener();
    private final Controller pad = (Controller) Proxy.newProxyInstance(
            getClass().getClassLoader(), new Class<?>[] {Controller.class}, (proxy, method, args) -> MAPPING);
    private Settings settings = Settings.defaults();
    private final GamepadListener gamepads = new GamepadListener(recorder, () -> settings);

    @Test
    void everyNamedPadInputCanBePressed() {
        IntStream.range(0, 21).forEach(button -> gamepads.buttonDown(pad, button));
        for (int axis = 0; axis < 6; axis++) {
            for (float value : new float[] {1, -1, 0}) {
                gamepads.axisMoved(pad, axis, value);
            }
        }
        gamepads.deliverEvents();

        List<String> named = KeyOrButton.NAMES.stream()
                .filter(name -> name.startsWith("pad-"))
                .map(name -> "+" + name)
                .toList();
        assertThat(recorder.events).filteredOn(line -> line.startsWith("+")).containsExactlyInAnyOrderElementsOf(named);
    }

    @Test
    void theDeadZoneFollowsTheSettings() {
        settings = settings.with(NumberSetting.DEAD_ZONE, 60);
        gamepads.axisMoved(pad, 0, 0.55f);

        gamepads.deliverEvents();
        assertThat(recorder.events).isEmpty();
        assertThat(gamepads.tilt(new KeyOrButton("pad-ls-right"))).isZero();
        gamepads.axisMoved(pad, 0, 0.65f);

        gamepads.deliverEvents();
        assertThat(recorder.events).containsExactly("+pad-ls-right");
        assertThat(gamepads.tilt(new KeyOrButton("pad-ls-right"))).isEqualTo(0.65f);
    }

    @Test
    void aStickThatShakesAtTheDeadZoneIsPressedOnce() {
        for (float value : new float[] {0.26f, 0.24f, 0.26f, 0.23f, 0}) {
            gamepads.axisMoved(pad, 0, value);
        }
        gamepads.deliverEvents();
        assertThat(recorder.events).containsExactly("+pad-ls-right", "-pad-ls-right");
    }

    @Test
    void runningALittleDownwardsIsNotDucking() {
        gamepads.axisMoved(pad, 0, 0.8f);
        gamepads.axisMoved(pad, 1, 0.6f);

        gamepads.deliverEvents();
        assertThat(recorder.events).containsExactly("+pad-ls-right");
    }

    @Test
    void anUnpluggedPadInterruptsAndReleasesItsInputs() {
        gamepads.buttonDown(pad, 0);
        gamepads.disconnected(pad);

        gamepads.deliverEvents();
        assertThat(recorder.events).containsExactly("+pad-a", "interrupted", "-pad-a");
    }

    @Test
    void aLibraryThatCannotStartIsOnlyANotice() {
        List<String> notices = new ArrayList<>();
        gamepads.connect(
                listener -> {
                    throw new UnsatisfiedLinkError("no native part");
                },
                notices::add);
        assertThat(notices).singleElement().asString().contains("Gamepads will not work");
    }
}
