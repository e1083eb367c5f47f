package patternkeep.view.lens.panes;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import patternkeep.lens.trace.SequenceDiagramArrow;
import patternkeep.lens.trace.TraceCursor;
import patternkeep.lens.trace.TraceParticipant;
import patternkeep.view.art.Colours;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;

/**
 * A sequence diagram of the calls up to a cursor. It scrolls to the highlighted arrow, which is normally the newest.
 */
public final class SequenceDiagramPane extends LensPane {
    private final SequenceDiagramHeaderRenderer headerRenderer;
    private final SequenceDiagramArrowRenderer arrowRenderer;
    private final RoleTooltipRenderer tooltipRenderer;
    private final GameServices services;
    private final Map<TraceParticipant, Rectangle> headerBoxes = new HashMap<>();
    private final Vector2 pointer = new Vector2();

    /** A pointer that has not moved since the last step shows no tooltip, because that would hide the new arrow. */
    private final Vector2 pointerAtLastStep = new Vector2();

    private Consumer<TraceCursor> onPick = picked -> {};
    private Supplier<String> hint = () -> "";
    private TraceCursor cursor;
    private List<TraceParticipant> participants;
    private List<SequenceDiagramArrow> arrows;
    /** The layout of the frame that is being drawn. */
    private SequenceDiagramColumns columns = new SequenceDiagramColumns(0, 0, 0, List.of());

    private int highlighted;
    private String remark = "";

    public SequenceDiagramPane(GameServices services, TraceCursor first) {
        super(services);
        headerRenderer = new SequenceDiagramHeaderRenderer(painter, theme);
        arrowRenderer = new SequenceDiagramArrowRenderer(painter, theme);
        tooltipRenderer = new RoleTooltipRenderer(painter, theme);
        this.services = services;
        show(first);
    }

    public void show(TraceCursor place) {
        cursor = place;
        services.router().pointer(pointerAtLastStep);
        participants = place.trace().participants();
        arrows = place.arrows();
        highlight(arrows.size() - 1, "");
    }

    /** Highlights this arrow instead of the newest, with a short remark beside it. -1 highlights none. */
    public void highlight(int arrow, String words) {
        highlighted = arrow;
        remark = words;
        resetScroll();
    }

    /** The listener gets the position of a clicked arrow. */
    public void onPick(Consumer<TraceCursor> listener) {
        onPick = listener;
    }

    public void explainRoles() {
        RoleListDialog.open(services, participants);
    }

    /** Sets a hint that is shown under the arrows while there is space. */
    public void hint(Supplier<String> words) {
        hint = words;
    }

    @Override
    protected void paint() {
        float headHeight = headerRenderer.height();
        float room = getHeight() - headHeight - theme.gap(8);
        int followed = scrolledFrom(highlighted, arrows.size() - 1);
        columns = fitColumns(arrows.get(followed));
        int first = firstRow(followed, room);
        List<Rectangle> rows = rowsFrom(first, room);
        int highlightedRow = highlighted - first;
        if (highlightedRow >= 0 && highlightedRow < rows.size()) {
            Rectangle row = rows.get(highlightedRow);
            painter.fill(row.x, row.y - theme.gap(1), row.width, row.height, Colours.SLATE);
            painter.fill(row.x, row.y - theme.gap(1), theme.gap(4), row.height, Colours.GOLD);
        }
        paintHeaders(headHeight);
        paintBars(first, rows, room);
        for (int i = 0; i < rows.size(); i++) {
            SequenceDiagramArrow arrow = arrows.get(first + i);
            Color behind = i == highlightedRow ? Colours.SLATE : Colours.DUSK;
            Rectangle used = arrowRenderer.paint(arrow, rows.get(i), xOf(arrow.from()), xOf(arrow.to()), behind);
            if (i == highlightedRow && !remark.isEmpty()) {
                arrowRenderer.paintRemark(remark, rows.get(i), used);
            }
            addClickTarget(rows.get(i), () -> onPick.accept(cursor.to(arrow)));
        }

        paintHint(rows.isEmpty() ? 0 : rows.get(rows.size() - 1).y - getY());
        paintScrollBar(first, rows.size(), arrows.size(), room);
        paintRoleUnderPointer();
    }

    private void paintRoleUnderPointer() {
        if (services.router().pointer(pointer).equals(pointerAtLastStep) || isUnderADialog()) {
            return;
        }
        headerBoxes.forEach((participant, box) -> {
            if (box.contains(pointer)) {
                participant.role().ifPresent(role -> tooltipRenderer.paint(role, box, getX(), getWidth()));
            }
        });
    }

    private boolean isUnderADialog() {
        for (Actor actor = this; actor != null; actor = actor.getParent()) {
            if (actor.getTouchable() == Touchable.disabled) {
                return true;
            }
        }
        return false;
    }

    private SequenceDiagramColumns fitColumns(SequenceDiagramArrow followed) {
        List<Float> widths = participants.stream()
                .map(participant -> headerRenderer.width(participant) + theme.gap(5))
                .toList();
        int from = participants.indexOf(followed.from());
        return SequenceDiagramColumns.fit(
                widths, getWidth(), theme.em(1.7f), from, participants.indexOf(followed.to()));
    }

    /** The earliest row that keeps the followed arrow in view, and the next arrow too if it fits. */
    private int firstRow(int followed, float room) {
        int first = Math.min(followed + 1, arrows.size() - 1);
        float used = arrowRenderer.height(arrows.get(first));
        while (first > 0 && used + arrowRenderer.height(arrows.get(first - 1)) <= room) {
            used += arrowRenderer.height(arrows.get(--first));
        }
        return Math.min(first, followed);
    }

    private List<Rectangle> rowsFrom(int first, float room) {
        List<Rectangle> rows = new ArrayList<>();
        float left = room;
        for (int i = first; i < arrows.size() && arrowRenderer.height(arrows.get(i)) <= left; i++) {
            float height = arrowRenderer.height(arrows.get(i));
            left -= height;
            rows.add(new Rectangle(getX(), getY() + left + theme.gap(2), getWidth(), height));
        }
        return rows;
    }

    private float xOf(TraceParticipant participant) {
        return Math.round(getX() + columns.centres().get(participants.indexOf(participant)));
    }

    private void paintHeaders(float height) {
        float bottom = getTop() - height - theme.gap(3);
        headerBoxes.clear();
        for (TraceParticipant participant : participants.subList(columns.first(), columns.end())) {
            float x = xOf(participant);
            float width = headerRenderer.width(participant) + MathUtils.clamp(columns.extraWidth(), 0, theme.gap(12));
            painter.fill(
                    x, getY(), Math.max(1, theme.gap(1)), bottom - getY(), Colours.withOpacity(Colours.STONE, 0.6f));
            boolean running = remark.isEmpty()
                    && highlighted >= 0
                    && participant.equals(cursor.call().receiver());
            Rectangle box = new Rectangle(x - width / 2, bottom, width, height);
            headerBoxes.put(participant, box);
            headerRenderer.paint(participant, box, running);
        }
        float y = bottom + height / 2;
        if (columns.first() > 0) {
            painter.drawCentredText(
                    "‹" + columns.first(), Fonts.Style.SMALL, getX() + theme.em(0.85f), y, Colours.MIST);
        }
        int hidden = participants.size() - columns.end();
        if (hidden > 0) {
            painter.drawCentredText(hidden + "›", Fonts.Style.SMALL, getRight() - theme.em(0.85f), y, Colours.MIST);
        }
    }

    /** A bar covers an object's line for as long as a call to it lasts. */
    private void paintBars(int first, List<Rectangle> rows, float room) {
        Deque<Integer> open = new ArrayDeque<>();
        int end = first + rows.size();
        for (int i = 0; i < end; i++) {
            if (arrows.get(i).isCall()) {
                open.push(i);
            } else if (i < first) {
                open.pop();
            } else {
                int began = open.pop();
                paintBar(began, topOfBar(began - first, rows, room), arrowRenderer.lineY(rows.get(i - first)));
            }
        }
        float now = rows.isEmpty() ? getY() : rows.get(rows.size() - 1).y - theme.em(0.5f);
        open.forEach(began -> paintBar(began, topOfBar(began - first, rows, room), now));
    }

    private float topOfBar(int row, List<Rectangle> rows, float room) {
        return row < 0 ? getY() + room + theme.gap(5) : arrowRenderer.lineY(rows.get(row));
    }

    private void paintBar(int began, float top, float bottom) {
        TraceParticipant participant = arrows.get(began).to();
        if (columns.shows(participants.indexOf(participant))) {
            int half = theme.em(0.18f);
            Color colour =
                    SequenceDiagramHeaderRenderer.colourOf(participant).cpy().lerp(Colours.DUSK, 0.35f);
            painter.fill(xOf(participant) - half, bottom - half, 2 * half + 1, top - bottom + 2 * half, colour);
        }
    }

    private void paintHint(float room) {
        String words = hint.get();
        float width = painter.textWidth(words, Fonts.Style.SMALL) + theme.em(1.4f);
        if (!words.isEmpty() && room > theme.em(2.6f) && width < getWidth()) {
            Rectangle box =
                    new Rectangle(0, 0, width, theme.em(1.7f)).setCenter(getX() + getWidth() / 2, getY() + room / 2);
            painter.drawPlate(box, Colours.NIGHT, Colours.STONE, 1);
            painter.drawCentredText(words, Fonts.Style.SMALL, box.x + width / 2, box.y + box.height / 2, Colours.CHALK);
        }
    }
}
