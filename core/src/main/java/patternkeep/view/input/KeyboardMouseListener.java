package patternkeep.view.input;

import com.badlogic.gdx.InputAdapter;
import java.util.List;
import java.util.stream.Stream;
import patternkeep.input.KeyOrButton;

/** Passes libGDX's key and mouse events on as inputs. */
public final class KeyboardMouseListener extends InputAdapter {
    /** Indexed by libGDX's button number. */
    private static final List<KeyOrButton> BUTTONS = Stream.of("left", "right", "middle", "back", "forward")
            .map(name -> new KeyOrButton("mouse-" + name))
            .toList();

    private final InputEventListener listener;
    private final Wheel horizontalWheel = new Wheel(new KeyOrButton("wheel-left"), new KeyOrButton("wheel-right"));
    private final Wheel verticalWheel = new Wheel(new KeyOrButton("wheel-up"), new KeyOrButton("wheel-down"));

    public KeyboardMouseListener(InputEventListener listener) {
        this.listener = listener;
    }

    @Override
    public boolean keyDown(int code) {
        KeyCodes.inputOf(code).ifPresentOrElse(listener::pressed, listener::unknownKeyPressed);
        return true;
    }

    @Override
    public boolean keyUp(int code) {
        KeyCodes.inputOf(code).ifPresent(listener::released);
        return true;
    }

    @Override
    public boolean keyTyped(char letter) {
        listener.typed(letter);
        return true;
    }

    @Override
    public boolean touchDown(int x, int y, int pointer, int button) {
        listener.pointerMoved(x, y);
        listener.pressed(BUTTONS.get(button));
        return true;
    }

    @Override
    public boolean touchUp(int x, int y, int pointer, int button) {
        listener.released(BUTTONS.get(button));
        return true;
    }

    @Override
    public boolean touchDragged(int x, int y, int pointer) {
        return mouseMoved(x, y);
    }

    @Override
    public boolean mouseMoved(int x, int y) {
        listener.pointerMoved(x, y);
        return true;
    }

    @Override
    public boolean scrolled(float amountX, float amountY) {
        horizontalWheel.turn(amountX);
        verticalWheel.turn(amountY);
        return true;
    }

    /** A wheel has no release, so each notch is a press and a release. A touchpad's small steps add up to notches. */
    private final class Wheel {
        private final KeyOrButton backwards;
        private final KeyOrButton forwards;
        private float turned;

        Wheel(KeyOrButton backwards, KeyOrButton forwards) {
            this.backwards = backwards;
            this.forwards = forwards;
        }

        void turn(float amount) {
            turned = turned * amount < 0 ? amount : turned + amount;
            if (Math.abs(turned) >= 1) {
                KeyOrButton notch = turned < 0 ? backwards : forwards;
                turned = 0;
                listener.pressed(notch);
                listener.released(notch);
            }
        }
    }
}
