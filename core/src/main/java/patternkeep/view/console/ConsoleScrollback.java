package patternkeep.view.console;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import patternkeep.script.runtime.ConsoleMessage;
import patternkeep.view.ui.MonospaceFont;

/** The console's recent messages, wrapped into rows for the width of the window. */
final class ConsoleScrollback {
    private static final int MAX_MESSAGES = 1_000;
    private static final int MAX_MESSAGE_LENGTH = 2_000;

    private final Deque<ConsoleMessage> messages = new ArrayDeque<>();
    private int rowsBack;

    record Row(String text, ConsoleMessage.Type type) {}

    void add(ConsoleMessage message) {
        // An error repeats its line to put a caret under it. Do not show the same line twice in a row.
        if (message.column() > 0 && new ConsoleMessage(message.type(), message.text()).equals(messages.peekLast())) {
            messages.removeLast();
        }
        String text = message.text();
        boolean fits = text.length() <= MAX_MESSAGE_LENGTH;
        messages.add(fits ? message : new ConsoleMessage(message.type(), text.substring(0, MAX_MESSAGE_LENGTH) + "…"));
        if (messages.size() > MAX_MESSAGES) {
            messages.removeFirst();
        }
        rowsBack = 0;
    }

    /** A positive count scrolls to older rows. {@link #visibleRows} stops at the oldest. */
    void scroll(int rows) {
        rowsBack = Math.max(0, rowsBack + rows);
    }

    int rowsBack() {
        return rowsBack;
    }

    /** The rows in view, newest first. */
    List<Row> visibleRows(int columns, int height) {
        List<Row> rows = new ArrayList<>();
        var older = messages.descendingIterator();
        while (older.hasNext() && rows.size() < rowsBack + height) {
            ConsoleMessage message = older.next();
            List<Row> wrapped = wrap(message, columns);
            Collections.reverse(wrapped);
            rows.addAll(wrapped);
        }
        rowsBack = Math.min(rowsBack, Math.max(0, rows.size() - height));
        return rows.subList(rowsBack, Math.min(rows.size(), rowsBack + height));
    }

    private static List<Row> wrap(ConsoleMessage message, int columns) {
        // An error may point just past the end.
        int length = message.text().codePointCount(0, message.text().length());
        String padded = message.text() + " ".repeat(Math.max(0, message.column() - length));
        String text = MonospaceFont.toDrawable(padded);
        int caret = message.column() > 0
                ? MonospaceFont.toDrawable(padded.substring(0, padded.offsetByCodePoints(0, message.column() - 1)))
                        .length()
                : -1;
        List<Row> rows = new ArrayList<>();
        int start = 0;
        do {
            int end = Math.min(text.length(), start + columns);
            int afterSpace = text.lastIndexOf(' ', end - 1) + 1;
            if (end < text.length() && afterSpace > start + columns / 2) {
                end = afterSpace;
            } else if (end < text.length() && end > start + 1 && text.charAt(end) == MonospaceFont.SECOND_CELL) {
                end--;
            }
            rows.add(new Row(text.substring(start, end), message.type()));
            if (caret >= start && caret < end) {
                rows.add(new Row(" ".repeat(caret - start) + "^", ConsoleMessage.Type.ERROR));
            }
            start = end;
        } while (start < text.length());
        return rows;
    }
}
