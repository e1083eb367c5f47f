package patternkeep.view.console;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import patternkeep.tools.console.Remark;

/** What the console has said, cut into rows for whatever width the window has. */
final class Scrollback {
    private static final int MOST_REMARKS = 1_000;
    private static final int LONGEST_REMARK = 2_000;

    private final Deque<Remark> remarks = new ArrayDeque<>();
    private int rowsBack;

    record Row(String text, Remark.Tone tone) {}

    void add(Remark remark) {
        // An error repeats its line to point into it. If that line is the latest, once is enough.
        if (remark.column() > 0 && new Remark(remark.tone(), remark.text()).equals(remarks.peekLast())) {
            remarks.removeLast();
        }
        boolean fits = remark.text().length() <= LONGEST_REMARK;
        remarks.add(fits ? remark : new Remark(remark.tone(), remark.text().substring(0, LONGEST_REMARK) + "…"));
        if (remarks.size() > MOST_REMARKS) {
            remarks.removeFirst();
        }
        rowsBack = 0;
    }

    /** Back for a positive count. {@link #window} stops it at the oldest row. */
    void scroll(int rows) {
        rowsBack = Math.max(0, rowsBack + rows);
    }

    int rowsBack() {
        return rowsBack;
    }

    /** The rows in view, newest first. */
    List<Row> window(int columns, int height, UnaryOperator<String> drawable) {
        List<Row> rows = new ArrayList<>();
        var older = remarks.descendingIterator();
        while (older.hasNext() && rows.size() < rowsBack + height) {
            Remark remark = older.next();
            List<Row> wrapped = wrapped(remark, drawable.apply(remark.text()), columns);
            Collections.reverse(wrapped);
            rows.addAll(wrapped);
        }
        rowsBack = Math.min(rowsBack, Math.max(0, rows.size() - height));
        return rows.subList(rowsBack, Math.min(rows.size(), rowsBack + height));
    }

    private static List<Row> wrapped(Remark remark, String said, int columns) {
        // An error may point just past the end.
        String text = said + " ".repeat(Math.max(0, remark.column() - said.length()));
        int caret = remark.column() - 1;
        List<Row> rows = new ArrayList<>();
        int start = 0;
        do {
            int end = Math.min(text.length(), start + columns);
            int afterSpace = text.lastIndexOf(' ', end - 1) + 1;
            if (end < text.length() && afterSpace > start + columns / 2) {
                end = afterSpace;
            }
            rows.add(new Row(text.substring(start, end), remark.tone()));
            if (caret >= start && caret < end) {
                rows.add(new Row(" ".repeat(caret - start) + "^", Remark.Tone.ERROR));
            }
            start = end;
        } while (start < text.length());
        return rows;
    }
}
