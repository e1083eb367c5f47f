package patternkeep.view.ui;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.ScrollPane;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import org.jspecify.annotations.Nullable;
import patternkeep.input.InputAction;
import patternkeep.view.art.Colours;

/** A column of widgets that scrolls. A screen keeps it, and fills it again at each build, so it keeps its position. */
public final class ScrollingColumn extends ScrollPane implements MouseWheelTarget {
    private static final float STEP_EMS = 2.3f;

    private final UiTheme theme;
    private final Table content = new Table();
    private @Nullable Actor toReveal;

    public ScrollingColumn(UiTheme theme) {
        super(null);
        this.theme = theme;
        setActor(content);
        setScrollingDisabled(true, false);
        setFadeScrollBars(false);
        setFlickScroll(false);
        setSmoothScrolling(false);
    }

    /** Removes the widgets, and returns the table to add the new ones to. */
    public Table refill() {
        var style = new ScrollPaneStyle();
        style.vScroll = theme.background(Colours.NIGHT);
        style.vScrollKnob = theme.background(Colours.STONE);
        style.vScrollKnob.setMinSize(theme.gap(8), theme.gap(28));
        setStyle(style);
        toReveal = null;
        content.reset();
        content.top().left().pad(theme.gap(6)).defaults().left();
        return content;
    }

    /** The width that is left for the widgets, beside the margins and the scroll bar. */
    public float contentWidth(float outerWidth) {
        return outerWidth - 2 * theme.gap(6) - theme.gap(8);
    }

    /** At the next layout, it scrolls as little as possible to show this widget, or its top if it is too tall. */
    public void reveal(Actor child) {
        toReveal = child;
        invalidate();
    }

    @Override
    public void layout() {
        super.layout();
        if (toReveal != null && getScrollHeight() > 0) {
            float top = content.getHeight() - toReveal.getTop() - theme.gap(6);
            float bottom = content.getHeight() - toReveal.getY() + theme.gap(6);
            setScrollY(Math.min(top, Math.max(getScrollY(), bottom - getScrollHeight())));
            updateVisualScroll();
            toReveal = null;
        }
    }

    /** Scrolls for the menu's up, down and page actions. Returns false for any other. */
    public boolean onAction(InputAction action) {
        switch (action) {
            case MENU_UP -> onWheel(0, -1);
            case MENU_DOWN -> onWheel(0, 1);
            case MENU_PREVIOUS_TAB -> setScrollY(getScrollY() - getScrollHeight() * 0.8f);
            case MENU_NEXT_TAB -> setScrollY(getScrollY() + getScrollHeight() * 0.8f);
            default -> {
                return false;
            }
        }
        return true;
    }

    @Override
    public void onWheel(int right, int down) {
        setScrollY(getScrollY() + down * theme.em(STEP_EMS));
    }
}
