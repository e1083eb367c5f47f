package patternkeep.view.exercises.panes;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.utils.Drawable;
import java.util.function.BooleanSupplier;
import patternkeep.view.art.Colours;
import patternkeep.view.ui.UiTheme;

/** A title bar and a frame around a pane. The frame is thick and bright while the pane gets the keys. */
public final class PaneFrame extends Table {
    private final Drawable normal;
    private final Drawable bright;
    private BooleanSupplier focused = () -> false;

    public PaneFrame(UiTheme theme, Table titleBar, Actor body) {
        normal = theme.background(Colours.DUSK, Colours.SLATE, 1);
        bright = theme.background(Colours.DUSK, Colours.GOLD, 2);
        setTouchable(Touchable.enabled);
        pad(theme.gap(2));
        add(titleBar).minWidth(0).prefWidth(0).growX().row();
        add(body).grow().minSize(0).prefSize(0);
    }

    /** The width that is left for the pane. */
    public static float innerWidth(UiTheme theme, float outerWidth) {
        return outerWidth - 2 * theme.gap(2);
    }

    /** {@code takeFocus} runs when the mouse is pressed anywhere in the frame. */
    public PaneFrame withFocus(BooleanSupplier hasFocus, Runnable takeFocus) {
        focused = hasFocus;
        addCaptureListener(new InputListener() {
            @Override
            public boolean touchDown(InputEvent event, float x, float y, int pointer, int button) {
                takeFocus.run();
                return false;
            }
        });
        return this;
    }

    /** The focus moves without a rebuild, which would cancel the click that moved it. */
    @Override
    public void act(float seconds) {
        super.act(seconds);
        setBackground(focused.getAsBoolean() ? bright : normal);
    }
}
