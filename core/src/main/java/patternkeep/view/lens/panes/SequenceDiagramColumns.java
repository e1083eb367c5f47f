package patternkeep.view.lens.panes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The columns of a sequence diagram that fit side by side, spread over its width.
 *
 * @param end the column after the last one in view
 * @param extraWidth the width that is added to each column
 * @param centres the x of every column. A column that is out of view lies on the nearer edge
 */
record SequenceDiagramColumns(int first, int end, float extraWidth, List<Float> centres) {
    /**
     * Keeps both ends of an arrow in view, or else the end that it points at.
     *
     * @param margin kept free on a side that has more columns
     */
    static SequenceDiagramColumns fit(List<Float> widths, float room, float margin, int from, int to) {
        int first = 0;
        while (first < to && endFrom(first, widths, room, margin) <= Math.max(from, to)) {
            first++;
        }
        int end = endFrom(first, widths, room, margin);
        float spare = (room - widthNeeded(first, end, widths, margin)) / (end - first);
        float left = first > 0 ? margin : 0;
        List<Float> centres = new ArrayList<>(Collections.nCopies(first, 0f));
        for (float width : widths.subList(first, end)) {
            centres.add(left + (width + spare) / 2);
            left += width + spare;
        }
        centres.addAll(Collections.nCopies(widths.size() - end, room));
        return new SequenceDiagramColumns(first, end, spare, centres);
    }

    private static int endFrom(int first, List<Float> widths, float room, float margin) {
        int end = widths.size();
        while (end > first + 1 && widthNeeded(first, end, widths, margin) > room) {
            end--;
        }
        return end;
    }

    private static float widthNeeded(int first, int end, List<Float> widths, float margin) {
        float margins = (first > 0 ? margin : 0) + (end < widths.size() ? margin : 0);
        return widths.subList(first, end).stream().reduce(margins, Float::sum);
    }

    boolean shows(int column) {
        return column >= first && column < end;
    }
}
