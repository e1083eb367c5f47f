package patternkeep.view.editor.model;

import org.jspecify.annotations.Nullable;

/** Moves a document's caret. With {@code select}, the selection's other end stays where it is. */
public final class CaretMover {
    private final TextDocument document;

    /** The column that up and down aim for. It is kept while they pass shorter lines. */
    private int goalColumn;

    private @Nullable TextSelection afterVerticalMove;

    public CaretMover(TextDocument document) {
        this.document = document;
        document.addChangeListener(() -> afterVerticalMove = null);
    }

    public void left(boolean select) {
        TextSelection selection = document.selection();
        moveTo(select || selection.isEmpty() ? text().previous(selection.caret()) : selection.start(), select);
    }

    public void right(boolean select) {
        TextSelection selection = document.selection();
        moveTo(select || selection.isEmpty() ? text().next(selection.caret()) : selection.end(), select);
    }

    public void previousWord(boolean select) {
        moveTo(new WordBoundaries(text()).previous(document.caret()), select);
    }

    public void nextWord(boolean select) {
        moveTo(new WordBoundaries(text()).next(document.caret()), select);
    }

    /** Goes to the line's first word. From there, it goes to the very start of the line. */
    public void home(boolean select) {
        int start = text().lineStart(text().lineOf(document.caret()));
        int firstWord = text().skipSpaces(start);
        moveTo(document.caret() == firstWord ? start : firstWord, select);
    }

    public void end(boolean select) {
        moveTo(text().lineEnd(text().lineOf(document.caret())), select);
    }

    /** Goes up for a negative number. Past the first or the last line, it goes to that end of the text. */
    public void down(int lines, boolean select) {
        if (!document.selection().equals(afterVerticalMove)) {
            goalColumn = text().columnOf(document.caret());
        }
        int line = text().lineOf(document.caret()) + lines;
        if (line < 0) {
            moveTo(0, select);
        } else {
            moveTo(line < text().lineCount() ? text().offsetAt(line, goalColumn) : text().length(), select);
        }
        afterVerticalMove = document.selection();
    }

    public void moveTo(int offset, boolean select) {
        afterVerticalMove = null;
        document.select(select ? document.selection().anchor() : offset, offset);
    }

    private IndexedText text() {
        return document.content();
    }
}
