package patternkeep.view.lessons;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.ScrollPane;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.view.ui.FocusNavigator;
import patternkeep.view.ui.UiTheme;

/** Scrolls the text column of one lesson page: by keys, and when the page changes. */
final class LessonTextScroller {
    private static final float EMS_FOR_EACH_PRESS = 4;

    private final UiTheme theme;
    private final FocusNavigator focus;
    private LessonText lastOpening = LessonText.EMPTY;
    private LessonText lastCallout = LessonText.EMPTY;
    private @Nullable LessonPageLayout layout;
    private float scrolled;

    LessonTextScroller(UiTheme theme, FocusNavigator focus) {
        this.theme = theme;
        this.focus = focus;
    }

    /** Call it before the page is built again. */
    void rememberPosition() {
        scrolled = pane().map(ScrollPane::getScrollY).orElse(0f);
    }

    /**
     * New text starts at its top, a new callout comes into view, and otherwise the text stays where it was. In a small
     * window the text can take the focus, so there the focus decides.
     */
    void afterBuild(LessonPageLayout built) {
        boolean isNewText = layout == null || !built.openingText().equals(lastOpening);
        boolean isNewCallout = !built.lastCalloutText().equals(lastCallout);
        layout = built;
        lastOpening = built.openingText();
        lastCallout = built.lastCalloutText();
        pane().filter(pane -> built.isWide()).ifPresent(pane -> {
            pane.validate();
            pane.setScrollY(isNewText ? 0 : scrolled);
            if (isNewCallout && !isNewText) {
                built.lastCallout().ifPresent(callout -> reveal(pane, callout));
            }
            pane.updateVisualScroll();
        });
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
    boolean scrollBeforeFocusMoves(int step) {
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
        return layout == null ? Optional.empty() : layout.textScrollPane();
    }
}
