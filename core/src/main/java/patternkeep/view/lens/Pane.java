package patternkeep.view.lens;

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
import patternkeep.view.art.Ink;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Shell;
import patternkeep.view.ui.Theme;

/** A part of the lens that paints itself in whatever room it is given, and shows whole rows only. */
public abstract class Pane extends Widget {
    protected final Theme theme;
    protected final Pen pen;
    private final List<Target> targets = new ArrayList<>();
    private int scrolled;
    private boolean more;

    private record Target(Rectangle box, Runnable onClick) {}

    protected Pane(Shell shell) {
        theme = shell.theme();
        pen = new Pen(shell);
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

    /** Makes a box clickable until the next frame. Of several under the mouse, the nearest wins. */
    final void target(Rectangle box, Runnable onClick) {
        // A widget's x and y are the window's only while it is being drawn.
        targets.add(new Target(new Rectangle(box).setPosition(box.x - getX(), box.y - getY()), onClick));
    }

    /** Away from the row that the pane follows: down for more than 0. */
    public void scroll(int rows) {
        scrolled += rows;
    }

    /** Whether some rows were out of view when it was last painted. */
    public final boolean hasMore() {
        return more;
    }

    /** Forgets any scrolling. */
    final void follow() {
        scrolled = 0;
    }

    /** The row that scrolling has led to from the one that the pane would choose, from 0 to {@code last}. */
    protected final int scrolledFrom(int natural, int last) {
        int start = MathUtils.clamp(natural, 0, Math.max(0, last));
        int row = MathUtils.clamp(start + scrolled, 0, Math.max(0, last));
        scrolled = row - start;
        return row;
    }

    /** Only if some rows are out of view. */
    protected final void paintScrollBar(int first, int shown, int total, float height) {
        more = shown < total;
        if (more) {
            float width = theme.gap(4);
            float knob = Math.max(theme.gap(10), height * shown / total);
            float top = getY() + height - (height - knob) * first / (total - shown);
            pen.fill(getRight() - width, getY(), width, height, Ink.SHADOW);
            pen.fill(getRight() - width, top - knob, width, knob, Ink.STONE);
        }
    }

    /** A few words in the middle, in place of rows. */
    protected final void paintNote(String note) {
        List<String> lines = pen.wrapped(note, Fonts.Style.SMALL, getWidth() - theme.em(1));
        float y = getY() + (getHeight() + (lines.size() - 1) * theme.em(1.1f)) / 2;
        for (String line : lines) {
            pen.centre(line, Fonts.Style.SMALL, getX() + getWidth() / 2, y, Ink.MIST);
            y -= theme.em(1.1f);
        }
    }
}
