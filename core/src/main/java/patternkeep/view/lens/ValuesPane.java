package patternkeep.view.lens;

import java.util.ArrayList;
import java.util.List;
import patternkeep.tools.lens.trace.Cursor;
import patternkeep.view.art.Ink;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Shell;

/** The arguments, locals and fields of the running call. What has just changed says so in words. */
public final class ValuesPane extends Pane {
    private static final String HANG = "  ";

    private Cursor cursor;
    private List<Reading> readings;

    /** A reading's first row, or one that its value runs on in. */
    private record Row(Reading reading, boolean first, String text) {}

    public ValuesPane(Shell shell, Cursor first) {
        super(shell);
        show(first);
    }

    public void show(Cursor place) {
        cursor = place;
        readings = Reading.at(place);
        follow();
    }

    /** Such as "Shield 30%, in absorb". */
    public String title() {
        return Pen.printable(
                cursor.call().receiver().label() + ", in " + cursor.call().method());
    }

    @Override
    protected void paint() {
        if (readings.isEmpty()) {
            paintNote("No arguments, locals or fields here.");
            return;
        }
        float nameX = getX() + theme.em(3.4f);
        List<Row> rows = rows(getRight() - theme.gap(10) - nameX);
        float height = theme.em(1.1f);
        int fit = Math.max(1, (int) (getHeight() / height));
        int changed = (int)
                rows.stream().takeWhile(row -> row.reading().news().isEmpty()).count();
        int first = scrolledFrom(changed < rows.size() ? changed + 2 - fit : 0, rows.size() - fit);
        int shown = Math.min(fit, rows.size() - first);
        for (int i = 0; i < shown; i++) {
            paintRow(rows.get(first + i), nameX, getTop() - (i + 0.5f) * height - theme.gap(1), height);
        }
        paintScrollBar(first, shown, rows.size(), getHeight());
    }

    private List<Row> rows(float room) {
        List<Row> rows = new ArrayList<>();
        for (Reading reading : readings) {
            String text = reading.text();
            String first = pen.wrapped(text, Fonts.Style.MONO, room - badgeWidth(reading))
                    .get(0);
            rows.add(new Row(reading, true, first));
            if (first.length() < text.length()) {
                pen.wrapped(
                                text.substring(first.length()).strip(),
                                Fonts.Style.MONO,
                                room - pen.width(HANG, Fonts.Style.MONO))
                        .forEach(rest -> rows.add(new Row(reading, false, HANG + rest)));
            }
        }
        return rows;
    }

    private float badgeWidth(Reading reading) {
        return reading.news().isEmpty() ? 0 : pen.width(reading.news(), Fonts.Style.SMALL) + theme.em(1);
    }

    private void paintRow(Row row, float nameX, float y, float height) {
        Reading reading = row.reading();
        boolean changed = !reading.news().isEmpty();
        if (changed) {
            pen.fill(getX(), y - height / 2, getWidth(), height, Ink.SLATE);
        }
        if (row.first()) {
            if (!reading.group().isEmpty() && !reading.equals(readings.get(0))) {
                pen.fill(getX(), y + height / 2, getWidth(), 1, Ink.SLATE);
            }
            pen.write(reading.group(), Fonts.Style.SMALL, getX() + theme.gap(6), y, Ink.MIST);
        }
        int named = row.first() ? Math.min(reading.name().length(), row.text().length()) : 0;
        float valueX = pen.write(row.text().substring(0, named), Fonts.Style.MONO, nameX, y, Ink.ICE);
        pen.write(row.text().substring(named), Fonts.Style.MONO, valueX, y, changed ? Ink.GOLD : Ink.CHALK);
        if (row.first() && changed) {
            float width = badgeWidth(reading) - theme.em(0.4f);
            float left = getRight() - theme.gap(8) - width;
            pen.fill(left, y - height / 2 + 1, width, height - 2, Ink.GOLD);
            pen.centre(reading.news(), Fonts.Style.SMALL, left + width / 2, y, Ink.NIGHT);
        }
    }
}
