package patternkeep.view.editor;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import patternkeep.view.art.Colours;
import patternkeep.view.lens.panes.PanePainter;

/** A scroll position in rows or columns, and the bar that shows it. Coordinates are those inside the widget. */
final class EditorScrollBar {
    private final boolean vertical;
    private final Rectangle track = new Rectangle();
    private int first;
    private int shown = 1;
    private int total = 1;

    /** How far from the knob's start the mouse holds it, in pixels. */
    private float grip;

    EditorScrollBar(boolean vertical) {
        this.vertical = vertical;
    }

    void layOut(float x, float y, float width, float height) {
        track.set(x, y, width, height);
    }

    void setRange(int shownCount, int totalCount) {
        shown = Math.max(1, shownCount);
        total = totalCount;
        scrollTo(first);
    }

    /** The first row or column in view. */
    int first() {
        return first;
    }

    /** How many rows or columns fit completely. */
    int shown() {
        return shown;
    }

    boolean isNeeded() {
        return total > shown;
    }

    void scrollTo(int index) {
        first = MathUtils.clamp(index, 0, Math.max(0, total - shown));
    }

    void scrollBy(int steps) {
        scrollTo(first + steps);
    }

    /** Scrolls as little as it can to show the index, with a margin on both sides if there is room. */
    void reveal(int index, int margin) {
        int kept = Math.min(margin, (shown - 1) / 2);
        scrollTo(MathUtils.clamp(first, index + kept + 1 - shown, index - kept));
    }

    /** Returns whether the press was on the bar. A press beside the knob brings the knob there. */
    boolean press(float x, float y) {
        if (!isNeeded() || !track.contains(x, y)) {
            return false;
        }
        float onKnob = along(x, y) - knobStart();
        grip = onKnob >= 0 && onKnob <= knobLength() ? onKnob : knobLength() / 2;
        drag(x, y);
        return true;
    }

    void drag(float x, float y) {
        scrollTo(Math.round((along(x, y) - grip) / Math.max(1, length() - knobLength()) * (total - shown)));
    }

    private float along(float x, float y) {
        return vertical ? track.y + track.height - y : x - track.x;
    }

    private float length() {
        return vertical ? track.height : track.width;
    }

    private float knobLength() {
        return Math.min(length(), Math.max(3 * Math.min(track.width, track.height), length() * shown / total));
    }

    private float knobStart() {
        return (length() - knobLength()) * first / (total - shown);
    }

    /** The widget's bottom left corner is at {@code left} and {@code bottom}. */
    void paint(PanePainter painter, float left, float bottom) {
        if (!isNeeded()) {
            return;
        }
        float x = left + track.x;
        float y = bottom + track.y;
        painter.fill(x, y, track.width, track.height, Colours.SHADOW);
        if (vertical) {
            painter.fill(x, y + track.height - knobStart() - knobLength(), track.width, knobLength(), Colours.STONE);
        } else {
            painter.fill(x + knobStart(), y, knobLength(), track.height, Colours.STONE);
        }
    }
}
