package patternkeep.view.lens;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import patternkeep.tools.lens.trace.Arrow;
import patternkeep.tools.lens.trace.Cursor;
import patternkeep.tools.lens.trace.Participant;
import patternkeep.view.art.Ink;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Shell;

/** A sequence diagram of the calls up to a cursor. It follows the newest arrow, or one that is singled out. */
public final class DiagramPane extends Pane {
    private final Heads heads;
    private final Arrows strokes;
    private Consumer<Cursor> onPick = picked -> {};
    private Supplier<String> hint = () -> "";
    private Cursor cursor;
    private List<Participant> cast;
    private List<Arrow> arrows;
    private int singledOut;
    private String remark = "";

    public DiagramPane(Shell shell, Cursor first) {
        super(shell);
        heads = new Heads(pen, theme);
        strokes = new Arrows(pen, theme);
        show(first);
    }

    public void show(Cursor place) {
        cursor = place;
        cast = place.trace().participants();
        arrows = place.arrows();
        singleOut(arrows.size() - 1, "");
    }

    /** Lights up this arrow in place of the newest, with a word or two beside it. -1 lights none. */
    public void singleOut(int arrow, String words) {
        singledOut = arrow;
        remark = words;
        follow();
    }

    /** Hears where a click on an arrow leads. */
    public void onPick(Consumer<Cursor> listener) {
        onPick = listener;
    }

    /** Words for the room under the arrows, while there is any. */
    public void hint(Supplier<String> words) {
        hint = words;
    }

    @Override
    protected void paint() {
        float headHeight = heads.height();
        float room = getHeight() - headHeight - theme.gap(8);
        int followed = scrolledFrom(singledOut, arrows.size() - 1);
        Columns columns = Columns.fit(
                cast.stream().map(who -> heads.width(who) + theme.gap(5)).toList(),
                getWidth(),
                theme.em(1.7f),
                cast.indexOf(arrows.get(followed).from()),
                cast.indexOf(arrows.get(followed).to()));
        int first = firstRow(followed, room);
        List<Rectangle> rows = rowsFrom(first, room);
        int lit = singledOut - first;
        if (lit >= 0 && lit < rows.size()) {
            Rectangle row = rows.get(lit);
            pen.fill(row.x, row.y - theme.gap(1), row.width, row.height, Ink.SLATE);
            pen.fill(row.x, row.y - theme.gap(1), theme.gap(4), row.height, Ink.GOLD);
        }
        paintHeads(columns, headHeight);
        paintBars(columns, first, rows, room);
        for (int i = 0; i < rows.size(); i++) {
            Arrow arrow = arrows.get(first + i);
            Color behind = i == lit ? Ink.SLATE : Ink.DUSK;
            Rectangle used =
                    strokes.paint(arrow, rows.get(i), xOf(arrow.from(), columns), xOf(arrow.to(), columns), behind);
            if (i == lit && !remark.isEmpty()) {
                strokes.remark(remark, rows.get(i), used);
            }
            target(rows.get(i), () -> onPick.accept(cursor.to(arrow)));
        }

        paintHint(rows.isEmpty() ? 0 : rows.get(rows.size() - 1).y - getY());
        paintScrollBar(first, rows.size(), arrows.size(), room);
    }

    /** As early as it can be with the followed arrow in view, and the one after it if there is room. */
    private int firstRow(int followed, float room) {
        int first = Math.min(followed + 1, arrows.size() - 1);
        float used = strokes.height(arrows.get(first));
        while (first > 0 && used + strokes.height(arrows.get(first - 1)) <= room) {
            used += strokes.height(arrows.get(--first));
        }
        return Math.min(first, followed);
    }

    private List<Rectangle> rowsFrom(int first, float room) {
        List<Rectangle> rows = new ArrayList<>();
        float left = room;
        for (int i = first; i < arrows.size() && strokes.height(arrows.get(i)) <= left; i++) {
            float height = strokes.height(arrows.get(i));
            left -= height;
            rows.add(new Rectangle(getX(), getY() + left + theme.gap(2), getWidth(), height));
        }
        return rows;
    }

    private float xOf(Participant who, Columns columns) {
        return Math.round(getX() + columns.centres().get(cast.indexOf(who)));
    }

    private void paintHeads(Columns columns, float height) {
        float bottom = getTop() - height - theme.gap(3);
        for (Participant who : cast.subList(columns.first(), columns.end())) {
            float x = xOf(who, columns);
            float width = heads.width(who) + MathUtils.clamp(columns.spare(), 0, theme.gap(12));
            pen.fill(x, getY(), Math.max(1, theme.gap(1)), bottom - getY(), Ink.faded(Ink.STONE, 0.6f));
            boolean running = remark.isEmpty()
                    && singledOut >= 0
                    && who.equals(cursor.call().receiver());
            heads.paint(who, new Rectangle(x - width / 2, bottom, width, height), running);
        }
        float y = bottom + height / 2;
        if (columns.first() > 0) {
            pen.centre("‹" + columns.first(), Fonts.Style.SMALL, getX() + theme.em(0.85f), y, Ink.MIST);
        }
        if (columns.end() < cast.size()) {
            pen.centre(
                    (cast.size() - columns.end()) + "›", Fonts.Style.SMALL, getRight() - theme.em(0.85f), y, Ink.MIST);
        }
    }

    /** A bar stands on an object's line for as long as a call to it lasts. */
    private void paintBars(Columns columns, int first, List<Rectangle> rows, float room) {
        Deque<Integer> open = new ArrayDeque<>();
        int end = first + rows.size();
        for (int i = 0; i < end; i++) {
            if (arrows.get(i).isCall()) {
                open.push(i);
            } else if (i < first) {
                open.pop();
            } else {
                int began = open.pop();
                paintBar(began, columns, topOfBar(began - first, rows, room), strokes.lineIn(rows.get(i - first)));
            }
        }
        float now = rows.isEmpty() ? getY() : rows.get(rows.size() - 1).y - theme.em(0.5f);
        open.forEach(began -> paintBar(began, columns, topOfBar(began - first, rows, room), now));
    }

    private float topOfBar(int row, List<Rectangle> rows, float room) {
        return row < 0 ? getY() + room + theme.gap(5) : strokes.lineIn(rows.get(row));
    }

    private void paintBar(int began, Columns columns, float top, float bottom) {
        Participant who = arrows.get(began).to();
        if (columns.shows(cast.indexOf(who))) {
            int half = theme.em(0.18f);
            Color colour = Heads.colourOf(who).cpy().lerp(Ink.DUSK, 0.35f);
            pen.fill(xOf(who, columns) - half, bottom - half, 2 * half + 1, top - bottom + 2 * half, colour);
        }
    }

    private void paintHint(float room) {
        String words = hint.get();
        float width = pen.width(words, Fonts.Style.SMALL) + theme.em(1.4f);
        if (!words.isEmpty() && room > theme.em(2.6f) && width < getWidth()) {
            Rectangle box =
                    new Rectangle(0, 0, width, theme.em(1.7f)).setCenter(getX() + getWidth() / 2, getY() + room / 2);
            pen.plate(box, Ink.NIGHT, Ink.STONE, 1);
            pen.centre(words, Fonts.Style.SMALL, box.x + width / 2, box.y + box.height / 2, Ink.CHALK);
        }
    }
}
