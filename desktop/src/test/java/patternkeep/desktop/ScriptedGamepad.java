package patternkeep.desktop;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.controllers.AbstractControllerManager;
import com.badlogic.gdx.controllers.Controller;
import com.badlogic.gdx.controllers.ControllerListener;
import com.badlogic.gdx.controllers.ControllerMapping;
import com.badlogic.gdx.controllers.Controllers;
import com.badlogic.gdx.controllers.desktop.support.CompositeControllerListener;
import com.badlogic.gdx.utils.Array;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Starts the game with a gamepad that standard input controls. It replaces the controller library's driver, and numbers
 * its buttons and axes as that driver does.
 */
public final class ScriptedGamepad extends AbstractControllerManager {
    static final List<String> BUTTONS = List.of(
            "a", "b", "x", "y", "back", "guide", "start", "ls", "rs", "lb", "rb", "up", "down", "left", "right");
    static final List<String> AXES = List.of("left-x", "left-y", "right-x", "right-y", "lt", "rt");

    private final CompositeControllerListener listeners = new CompositeControllerListener();
    private Controller pad = newPad();

    public ScriptedGamepad() {
        Thread reader = new Thread(() -> new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                .lines()
                .forEach(line -> Gdx.app.postRunnable(() -> execute(line.split(" ")))));
        reader.setDaemon(true);
        reader.start();
    }

    public static void main(String[] args) {
        Controllers.preferredManager = ScriptedGamepad.class.getName();
        Main.main(args);
    }

    private static Controller newPad() {
        ControllerMapping mapping =
                new ControllerMapping(0, 1, 2, 3, 0, 1, 2, 3, 4, 6, 9, -1, 10, -1, 7, 8, 11, 12, 13, 14) {};
        return (Controller) Proxy.newProxyInstance(
                Controller.class.getClassLoader(), new Class<?>[] {Controller.class}, (proxy, method, args) -> mapping);
    }

    /** {@code tap BUTTON...}, {@code AXIS VALUE} or {@code replug}. */
    private void execute(String[] words) {
        if (words[0].equals("replug")) {
            listeners.disconnected(pad);
            pad = newPad();
            listeners.connected(pad);
        } else if (words[0].equals("tap")) {
            for (int i = 1; i < words.length; i++) {
                listeners.buttonDown(pad, BUTTONS.indexOf(words[i]));
                listeners.buttonUp(pad, BUTTONS.indexOf(words[i]));
            }
        } else {
            listeners.axisMoved(pad, AXES.indexOf(words[0]), Float.parseFloat(words[1]));
        }
    }

    @Override
    public void addListener(ControllerListener listener) {
        listeners.addListener(listener);
    }

    @Override
    public void removeListener(ControllerListener listener) {
        listeners.removeListener(listener);
    }

    @Override
    public Array<ControllerListener> getListeners() {
        return Array.with(listeners);
    }

    @Override
    public void clearListeners() {
        listeners.clear();
    }
}
