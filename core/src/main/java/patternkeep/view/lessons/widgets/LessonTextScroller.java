package patternkeep.view.lessons.widgets;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.ScrollPane;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.view.ui.FocusNavigator;
import patternkeep.view.ui.UiTheme;

/** Scrolls the text column of one lesson page: by keys, and when the page changes. */
public final class LessonTextScroller {
    private static final float EMS_FOR_EACH_PRESS = 4;

    private final UiTheme theme;
    private final FocusNavigator focus;
    private Table column = new Table();
    private Shown before = Shown.NOTHING;
    private Shown now = Shown.NOTHING;
    private float scrolled;

    /** What one build of the page shows: its first text, and its last callout. */
    private record Shown(
            LessonText opening,
            LessonText calloutText,
            @Nullable Actor callout) {
        static final Shown NOTHING = new Shown(LessonText.EMPTY, LessonText.EMPTY, null);
    }

    public LessonTextScroller(UiTheme theme, FocusNavigator focus) {
        this.theme = theme;
        this.focus = focus;
    }

    /** Call it each time the page is built, with the new column. */
    public void beginBuild(Table textColumn) {
        scrolled = pane().map(ScrollPane::getScrollY).orElse(0f);
        column = textColumn;
        before = now;
        now = Shown.NOTHING;
    }

    public void onTextAdded(LessonText text) {
        if (now.opening().isEmpty()) {
            now = new Shown(text, now.calloutText(), now.callout());
        }
    }

    public void onCalloutAdded(LessonText text, Actor callout) {
        now = new Shown(now.opening(), text, callout);
    }

    /**
     * New text starts at its top, a new callout comes into view, and otherwise the text stays where it was. In a small
     * window the text can take the focus, so there the focus decides.
     */
    public void afterBuild() {
        boolean isNewText = !now.opening().equals(before.opening());
        Actor newCallout = isNewText || now.calloutText().equals(before.calloutText()) ? null : now.callout();
        pane().filter(pane -> theme.isWide()).ifPresent(pane -> {
            pane.validate();
            pane.setScrollY(isNewText ? 0 : scrolled);
            if (newCallout != null) {
                reveal(pane, newCallout);
            }
            pane.updateVisualScroll();
        });
    }

    public boolean showsEndOfText() {
        return pane().filter(pane -> pane.getMaxY() - pane.getScrollY() < theme.em(1))
                .isPresent();
    }

    private static void reveal(ScrollPane pane, Actor callout) {
        float top = topOf(callout, pane);
        float endInView = top + callout.getHeight() - pane.getScrollHeight();
        pane.setScrollY(Math.min(top, Math.max(pane.getScrollY(), endInView)));
    }

    /** The distance from the top of the column. */
    private static float topOf(Actor actor, ScrollPane pane) {
        return pane.getActor().getHeight()
                - actor.localToAscendantCoordinates(pane.getActor(), new Vector2()).y
                - actor.getHeight();
    }

    /**
     * Scrolls up for -1 or down for 1, so that moving the focus never skips text. Returns false if the focus should
     * move instead: the text has ended, or the next control is already in view.
     */
    public boolean scrollBeforeFocusMoves(int step) {
        ScrollPane pane = pane().orElse(null);
        if (pane == null || (step < 0 ? pane.isTopEdge() : pane.isBottomEdge())) {
            return false;
        }
        boolean nextIsInView = focus.nextVertically(step)
                .filter(next -> next.isDescendantOf(pane))
                .filter(next -> isInView(next, pane))
                .isPresent();
        if (!nextIsInView) {
            pane.setScrollY(pane.getScrollY() + step * theme.em(EMS_FOR_EACH_PRESS));
            pane.updateVisualScroll();
        }
        return !nextIsInView;
    }

    private static boolean isInView(Actor actor, ScrollPane pane) {
        float top = topOf(actor, pane) - pane.getScrollY();
        return top >= 0 && top + actor.getHeight() <= pane.getScrollHeight();
    }

    private Optional<ScrollPane> pane() {
        return Optional.ofNullable(column.firstAscendant(ScrollPane.class));
    }
}
