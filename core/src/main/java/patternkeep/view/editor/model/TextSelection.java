package patternkeep.view.editor.model;

/**
 * The selected text, between two offsets. If they are equal, nothing is selected.
 *
 * @param anchor the end that stays where it is while the selection grows
 * @param caret the end where the cursor is drawn
 */
public record TextSelection(int anchor, int caret) {
    public static TextSelection at(int caret) {
        return new TextSelection(caret, caret);
    }

    public int start() {
        return Math.min(anchor, caret);
    }

    public int end() {
        return Math.max(anchor, caret);
    }

    public boolean isEmpty() {
        return anchor == caret;
    }
}
