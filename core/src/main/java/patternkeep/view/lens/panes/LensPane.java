package patternkeep.view.lens.panes;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import com.badlogic.gdx.scenes.scene2d.utils.ClickListener;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import patternkeep.view.art.Colours;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.UiTheme;

/** The base class of the lens's panes. A pane draws itself at any size, scrolls, and shows only whole rows. */
public abstract class LensPane extends Widget {
    protected final UiTheme theme;
    protected final PanePainter painter;
    private final List<ClickTarget> targets = new ArrayList<>();
    private int scrolled;
    private boolean hasHiddenRows;

    private record ClickTarget(Rectangle box, Runnable onClick) {}

    public LensPane(GameServices services) {
        theme = services.theme();
        painter = new PanePainter(services);
        addListener(new ClickListener() {
            @Override
            public void clicked(InputEvent event, float x, float y) {
                targets.stream()
                        .filter(target -> target.box().contains(x, y))
                        .min(Comparator.comparingDouble(
                                target -> target.box().getCenter(new Vector2()).dst(x, y)))
                        .ifPresent(target -> target.onClick().run());
            }
        });
    }

    protected abstract void paint();

    @Override
    public final void draw(Batch batch, float opacity) {
        targets.clear();
        batch.flush();
        if (clipBegin()) {
            paint();
            batch.flush();
            clipEnd();
        }
    }

    /** Makes a box clickable until the next frame. If several are under the mouse, the nearest gets the click. */
    final void addClickTarget(Rectangle box, Runnable onClick) {
        // A widget's x and y are window coordinates only while it is being drawn.
        targets.add(new ClickTarget(new Rectangle(box).setPosition(box.x - getX(), box.y - getY()), onClick));
    }

    /** Scrolls down for a positive number, and up for a negative one. */
    public void scroll(int rows) {
        scrolled += rows;
    }

    /** Whether some rows were out of view when it was last painted. */
    public final boolean hasHiddenRows() {
        return hasHiddenRows;
    }

    final void resetScroll() {
        scrolled = 0;
    }

    /** The pane's default row plus the scrolling, limited to the range from 0 to {@code last}. */
    protected final int scrolledFrom(int natural, int last) {
        int start = MathUtils.clamp(natural, 0, Math.max(0, last));
        int row = MathUtils.clamp(start + scrolled, 0, Math.max(0, last));
        scrolled = row - start;
        return row;
    }

    /** Draws nothing if all the rows are in view. */
    protected final void paintScrollBar(int first, int shown, int total, float height) {
        hasHiddenRows = shown < total;
        if (hasHiddenRows) {
            float width = theme.gap(4);
            float knob = Math.max(theme.gap(10), height * shown / total);
            float top = getY() + height - (height - knob) * first / (total - shown);
            painter.fill(getRight() - width, getY(), width, height, Colours.SHADOW);
            painter.fill(getRight() - width, top - knob, width, knob, Colours.STONE);
        }
    }

    /** Draws a short message in the middle, in place of rows. */
    public final void paintNote(String note) {
        List<String> lines = painter.wrap(note, Fonts.Style.SMALL, getWidth() - theme.em(1));
        float y = getY() + (getHeight() + (lines.size() - 1) * theme.em(1.1f)) / 2;
        for (String line : lines) {
            painter.drawCentredText(line, Fonts.Style.SMALL, getX() + getWidth() / 2, y, Colours.MIST);
            y -= theme.em(1.1f);
        }
    }
}
