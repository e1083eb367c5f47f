package patternkeep.desktop;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input.Buttons;
import com.badlogic.gdx.Input.Keys;
import com.badlogic.gdx.InputProcessor;
import patternkeep.rules.physics.Angles;

/** Plays through the window's own input: it keeps firing, sweeps the mouse round, sidesteps and jumps. */
final class ScriptedFightInput {
    private static final int FRAMES_A_SIDESTEP = 12;
    private static final int FRAMES_A_JUMP = 96;
    private static final int DEGREES_A_FRAME = 3;
    private static final int MOUSE_REACH = 200;

    private ScriptedFightInput() {}

    static void play(int frame, InputProcessor input) {
        int x = Gdx.graphics.getWidth() / 2 + (int) (Angles.cos(frame * DEGREES_A_FRAME) * MOUSE_REACH);
        int y = Gdx.graphics.getHeight() / 2 + (int) (Angles.sin(frame * DEGREES_A_FRAME) * MOUSE_REACH);
        input.mouseMoved(x, y);
        if (frame == 0) {
            input.touchDown(x, y, 0, Buttons.LEFT);
        }
        hold(Keys.D, frame % (4 * FRAMES_A_SIDESTEP), input);
        hold(Keys.A, (frame + 2 * FRAMES_A_SIDESTEP) % (4 * FRAMES_A_SIDESTEP), input);
        hold(Keys.SPACE, frame % FRAMES_A_JUMP, input);
    }

    private static void hold(int key, int frame, InputProcessor input) {
        if (frame == 0) {
            input.keyDown(key);
        } else if (frame == FRAMES_A_SIDESTEP) {
            input.keyUp(key);
        }
    }
}
