package patternkeep.view.editor.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import patternkeep.view.editor.model.TextUndoHistory.Grouping;

/** The text in an editor, with its selection and its undo history. Lines end in a line feed. Use it from one thread. */
public final class TextDocument {
    private final boolean readOnly;
    private final TextUndoHistory history = new TextUndoHistory();
    private final List<Consumer<TextEdit>> listeners = new ArrayList<>();
    private IndexedText content;
    private TextSelection selection = TextSelection.at(0);

    private TextDocument(String text, boolean readOnly) {
        this.content = new IndexedText(withLineFeeds(text));
        this.readOnly = readOnly;
    }

    public static TextDocument editable(String text) {
        return new TextDocument(text, false);
    }

    /** Its text can be selected and copied. Every change is ignored. */
    public static TextDocument readOnly(String text) {
        return new TextDocument(text, true);
    }

    static String withLineFeeds(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    public String text() {
        return content.text();
    }

    /** A new object after each change. */
    public IndexedText content() {
        return content;
    }

    public boolean isReadOnly() {
        return readOnly;
    }

    /** The listener runs after every change to the text. */
    public void addChangeListener(Runnable listener) {
        addEditListener(edit -> listener.run());
    }

    void addEditListener(Consumer<TextEdit> listener) {
        listeners.add(listener);
    }

    public TextSelection selection() {
        return selection;
    }

    public int caret() {
        return selection.caret();
    }

    public String selectedText() {
        return text().substring(selection.start(), selection.end());
    }

    public void select(int anchor, int caret) {
        selection = new TextSelection(content.clamp(anchor), content.clamp(caret));
        history.endStep();
    }

    /** Replaces a piece, and puts the caret after the new text. */
    void replace(int start, int end, String inserted, Grouping grouping) {
        replace(start, end, inserted, grouping, TextSelection.at(start + inserted.length()));
    }

    void replace(int start, int end, String inserted, Grouping grouping, TextSelection after) {
        TextEdit edit = new TextEdit(start, text().substring(start, end), inserted);
        if (readOnly) {
            return;
        }
        if (edit.removed().equals(inserted)) {
            select(after.anchor(), after.caret());
        } else {
            history.add(new TextUndoHistory.Step(edit, selection, after), grouping);
            apply(edit, after);
        }
    }

    /** Replaces the whole text, as one step of undo. The caret stays with its text, or else on its line and column. */
    void replaceAll(String text) {
        IndexedText next = new IndexedText(withLineFeeds(text));
        TextEdit edit = TextEdit.between(content, next);
        int caret = caret() >= edit.end() && caret() > edit.start()
                ? edit.moved(caret())
                : next.offsetAt(content.lineOf(caret()), content.columnOf(caret()));
        replace(edit.start(), edit.end(), edit.inserted(), Grouping.ALONE, TextSelection.at(caret));
    }

    public void undo() {
        history.undo().ifPresent(step -> apply(step.edit().inverse(), step.before()));
    }

    public void redo() {
        history.redo().ifPresent(step -> apply(step.edit(), step.after()));
    }

    private void apply(TextEdit edit, TextSelection after) {
        content = new IndexedText(edit.applyTo(text()));
        selection = new TextSelection(content.clamp(after.anchor()), content.clamp(after.caret()));
        listeners.forEach(listener -> listener.accept(edit));
    }
}
