package patternkeep.view.lens.panes;

import java.util.ArrayList;
import java.util.List;
import patternkeep.lens.trace.TraceCursor;
import patternkeep.view.art.Colours;
import patternkeep.view.lens.model.DisplayedVariable;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;

/** Shows the arguments, locals and fields of the running call, with a note on each value that has just changed. */
public final class VariablesPane extends LensPane {
    private static final String CONTINUATION_INDENT = "  ";

    private TraceCursor cursor;
    private List<DisplayedVariable> variables;

    /** The first row of a variable, or a further row of a long value. */
    private record Row(DisplayedVariable variable, boolean first, String text) {}

    public VariablesPane(GameServices services, TraceCursor first) {
        super(services);
        show(first);
    }

    public void show(TraceCursor place) {
        cursor = place;
        variables = DisplayedVariable.at(place);
        resetScroll();
    }

    /** Such as "Shield 30%, in absorb". */
    public String title() {
        return PanePainter.printable(
                cursor.call().receiver().label() + ", in " + cursor.call().method());
    }

    @Override
    protected void paint() {
        if (variables.isEmpty()) {
            paintNote("No arguments, locals or fields here.");
            return;
        }
        float nameX = getX() + theme.em(3.4f);
        List<Row> rows = rows(getRight() - theme.gap(10) - nameX);
        float height = theme.em(1.1f);
        int fit = Math.max(1, (int) (getHeight() / height));
        int changed = (int) rows.stream()
                .takeWhile(row -> row.variable().changeNote().isEmpty())
                .count();
        int first = scrolledFrom(changed < rows.size() ? changed + 2 - fit : 0, rows.size() - fit);
        int shown = Math.min(fit, rows.size() - first);
        for (int i = 0; i < shown; i++) {
            paintRow(rows.get(first + i), nameX, getTop() - (i + 0.5f) * height - theme.gap(1), height);
        }
        paintScrollBar(first, shown, rows.size(), getHeight());
    }

    private List<Row> rows(float room) {
        List<Row> rows = new ArrayList<>();
        for (DisplayedVariable variable : variables) {
            String text = variable.text();
            String first = painter.wrap(text, Fonts.Style.MONO, room - badgeWidth(variable))
                    .get(0);
            rows.add(new Row(variable, true, first));
            if (first.length() < text.length()) {
                float restRoom = room - painter.textWidth(CONTINUATION_INDENT, Fonts.Style.MONO);
                for (String rest : painter.wrap(text.substring(first.length()).strip(), Fonts.Style.MONO, restRoom)) {
                    rows.add(new Row(variable, false, CONTINUATION_INDENT + rest));
                }
            }
        }
        return rows;
    }

    private float badgeWidth(DisplayedVariable variable) {
        return variable.changeNote().isEmpty()
                ? 0
                : painter.textWidth(variable.changeNote(), Fonts.Style.SMALL) + theme.em(1);
    }

    private void paintRow(Row row, float nameX, float y, float height) {
        DisplayedVariable variable = row.variable();
        boolean changed = !variable.changeNote().isEmpty();
        if (changed) {
            painter.fill(getX(), y - height / 2, getWidth(), height, Colours.SLATE);
        }
        if (row.first()) {
            if (!variable.group().isEmpty() && !variable.equals(variables.get(0))) {
                painter.fill(getX(), y + height / 2, getWidth(), 1, Colours.SLATE);
            }
            painter.drawText(variable.group(), Fonts.Style.SMALL, getX() + theme.gap(6), y, Colours.MIST);
        }
        int named = row.first() ? Math.min(variable.name().length(), row.text().length()) : 0;
        float valueX = painter.drawText(row.text().substring(0, named), Fonts.Style.MONO, nameX, y, Colours.ICE);
        painter.drawText(
                row.text().substring(named), Fonts.Style.MONO, valueX, y, changed ? Colours.GOLD : Colours.CHALK);
        if (row.first() && changed) {
            float width = badgeWidth(variable) - theme.em(0.4f);
            float left = getRight() - theme.gap(8) - width;
            painter.fill(left, y - height / 2 + 1, width, height - 2, Colours.GOLD);
            painter.drawCentredText(variable.changeNote(), Fonts.Style.SMALL, left + width / 2, y, Colours.NIGHT);
        }
    }
}
