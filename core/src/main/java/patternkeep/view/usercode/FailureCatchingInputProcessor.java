package patternkeep.view.usercode;

import com.badlogic.gdx.InputProcessor;

/** libGDX delivers a frame's events again if one of them throws. So a failure of a user's class must not reach it. */
public record FailureCatchingInputProcessor(InputProcessor inner, UserCodeFailureCatcher catcher)
        implements InputProcessor {
    @Override
    public boolean keyDown(int key) {
        return deliver(() -> inner.keyDown(key));
    }

    @Override
    public boolean keyUp(int key) {
        return deliver(() -> inner.keyUp(key));
    }

    @Override
    public boolean keyTyped(char letter) {
        return deliver(() -> inner.keyTyped(letter));
    }

    @Override
    public boolean touchDown(int x, int y, int pointer, int button) {
        return deliver(() -> inner.touchDown(x, y, pointer, button));
    }

    @Override
    public boolean touchUp(int x, int y, int pointer, int button) {
        return deliver(() -> inner.touchUp(x, y, pointer, button));
    }

    @Override
    public boolean touchCancelled(int x, int y, int pointer, int button) {
        return deliver(() -> inner.touchCancelled(x, y, pointer, button));
    }

    @Override
    public boolean touchDragged(int x, int y, int pointer) {
        return deliver(() -> inner.touchDragged(x, y, pointer));
    }

    @Override
    public boolean mouseMoved(int x, int y) {
        return deliver(() -> inner.mouseMoved(x, y));
    }

    @Override
    public boolean scrolled(float right, float down) {
        return deliver(() -> inner.scrolled(right, down));
    }

    private boolean deliver(Runnable event) {
        catcher.run(event);
        return true;
    }
}
