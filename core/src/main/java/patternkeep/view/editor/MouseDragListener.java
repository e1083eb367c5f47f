package patternkeep.view.editor;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.Stage;

/**
 * Reports a press of the mouse and the drag after it. A click often makes a screen rebuild, and Scene2D then ends the
 * drag. This listener continues it when its widget is added again.
 */
abstract class MouseDragListener extends InputListener {
    private boolean dragging;
    private boolean interrupted;

    abstract void pressed(float x, float y);

    abstract void dragged(float x, float y);

    @Override
    public final boolean touchDown(InputEvent event, float x, float y, int pointer, int button) {
        dragging = true;
        interrupted = false;
        pressed(x, y);
        return true;
    }

    @Override
    public final void touchDragged(InputEvent event, float x, float y, int pointer) {
        dragged(x, y);
    }

    @Override
    public final void touchUp(InputEvent event, float x, float y, int pointer, int button) {
        dragging = false;
        interrupted = event.isTouchFocusCancel();
    }

    final void addedToStage(Stage stage, Actor widget) {
        if (interrupted) {
            interrupted = false;
            dragging = true;
            stage.addTouchFocus(this, widget, widget, 0, 0);
        }
    }

    /** Call it on each frame. A drag that was not continued by now has really ended. */
    final boolean updateDragging() {
        interrupted = false;
        return dragging;
    }
}
