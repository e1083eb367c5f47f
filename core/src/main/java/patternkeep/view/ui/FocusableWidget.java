package patternkeep.view.ui;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.utils.ClickListener;
import com.badlogic.gdx.scenes.scene2d.utils.Drawable;
import java.util.StringJoiner;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import patternkeep.view.art.Colours;

/** A widget that can have the focus, such as a button, a switch, a slider or a binding. */
public final class FocusableWidget extends Table {
    private final String id;
    private final Drawable normalBackground;
    private final Drawable focusedBackground;
    private Runnable onAccept = () -> {};
    private @Nullable IntConsumer onAdjust;
    private Runnable onClear = () -> {};
    private BooleanSupplier focusable = () -> true;
    private String help = "";

    /** The id is used to find the widget again after its screen is rebuilt. */
    public FocusableWidget(UiTheme theme, String id) {
        this.id = id;
        // The focused border is thicker as well as brighter, so it does not depend on colour.
        this.normalBackground = theme.background(Colours.SHADOW, Colours.SLATE, 1);
        this.focusedBackground = theme.background(Colours.SLATE, Colours.GOLD, 3);
        setTouchable(Touchable.enabled);
        showFocus(false);
        pad(theme.gap(6), theme.gap(12), theme.gap(6), theme.gap(12));
    }

    public static FocusableWidget button(UiTheme theme, String text, Runnable onAccept) {
        FocusableWidget button = new FocusableWidget(theme, text);
        button.add(theme.bold(text, Colours.CHALK));
        return button.onAccept(onAccept);
    }

    public FocusableWidget onAccept(Runnable action) {
        onAccept = action;
        return this;
    }

    /** The action gets -1 for left and 1 for right. Left and right then no longer move the focus. */
    public FocusableWidget onAdjust(IntConsumer action) {
        onAdjust = action;
        return this;
    }

    public FocusableWidget onClear(Runnable action) {
        onClear = action;
        return this;
    }

    /** For a widget that never has the focus, and that only the mouse can use. */
    public FocusableWidget clickable() {
        addListener(new ClickListener() {
            @Override
            public void clicked(InputEvent event, float x, float y) {
                accept();
            }
        });
        return this;
    }

    /** Moving the focus up or down skips this widget while the condition is false. */
    public FocusableWidget focusableWhile(BooleanSupplier condition) {
        focusable = condition;
        return this;
    }

    boolean isFocusable() {
        return focusable.getAsBoolean();
    }

    /** Sets the help text that the screen shows while this widget has the focus. */
    public FocusableWidget withHelp(String text) {
        help = text;
        return this;
    }

    public String help() {
        return help;
    }

    String id() {
        return id;
    }

    void accept() {
        onAccept.run();
    }

    void clearValue() {
        onClear.run();
    }

    boolean adjust(int step) {
        if (onAdjust != null) {
            onAdjust.accept(step);
        }
        return onAdjust != null;
    }

    void showFocus(boolean focused) {
        setBackground(focused ? focusedBackground : normalBackground);
    }

    /** In window pixels from the top left, for the log. */
    String centre() {
        Vector2 centre = localToStageCoordinates(new Vector2(getWidth() / 2, getHeight() / 2));
        return Math.round(centre.x) + " " + Math.round(getStage().getHeight() - centre.y);
    }

    /** The text of its labels, for the log. */
    String labelText() {
        StringJoiner words = new StringJoiner(" ");
        for (Actor child : getChildren()) {
            if (child instanceof Label label) {
                words.add(label.getText());
            }
        }
        return words.toString();
    }
}
