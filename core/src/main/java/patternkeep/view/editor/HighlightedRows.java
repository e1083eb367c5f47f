package patternkeep.view.editor;

import com.badlogic.gdx.graphics.Color;
import java.util.ArrayList;
import java.util.List;
import patternkeep.lens.source.HighlightedToken;
import patternkeep.view.editor.model.IndexedText;
import patternkeep.view.lens.panes.WrappedSourceRow;
import patternkeep.view.ui.MonospaceFont;

/** The lines that are in view, ready to draw: in the lens's colours, and with one character for each column. */
record HighlightedRows(IndexedText text, int firstLine, int lastLine, List<Run> runs) {
    /** A piece of one line that has one colour. */
    record Run(int line, int column, String text, Color colour) {}

    static HighlightedRows of(IndexedText text, int firstLine, int lastLine) {
        List<Run> runs = new ArrayList<>();
        int line = firstLine;
        for (List<HighlightedToken> tokens : text.highlight(firstLine, lastLine)) {
            int column = 0;
            for (HighlightedToken token : tokens) {
                String shown = expandTabs(token.text(), column);
                runs.add(new Run(line, column, shown, WrappedSourceRow.colourOf(token.style())));
                column += shown.length();
            }
            line++;
        }
        return new HighlightedRows(text, firstLine, lastLine, runs);
    }

    private static String expandTabs(String token, int firstColumn) {
        String[] pieces = token.split("\t", -1);
        StringBuilder shown = new StringBuilder(MonospaceFont.toDrawable(pieces[0]));
        for (int i = 1; i < pieces.length; i++) {
            int column = firstColumn + shown.length();
            shown.append(" ".repeat(IndexedText.columnAfter(column, '\t') - column));
            shown.append(MonospaceFont.toDrawable(pieces[i]));
        }
        return shown.toString();
    }

    boolean shows(IndexedText current, int first, int last) {
        return text.equals(current) && first == firstLine && last == lastLine;
    }
}
