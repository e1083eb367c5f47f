package patternkeep.view.editor;

import com.badlogic.gdx.utils.Clipboard;
import java.util.Objects;
import java.util.function.Consumer;
import patternkeep.input.InputAction;
import patternkeep.view.editor.model.CaretMover;
import patternkeep.view.editor.model.LineCommands;
import patternkeep.view.editor.model.TextDocument;
import patternkeep.view.editor.model.TypingCommands;

/** Carries out the editor's actions on a document. */
final class EditorActionHandler {
    static final String READ_ONLY = "You can read and copy this file, but you cannot change it.";
    static final String TOO_LARGE = "Nothing was pasted, because the file would be too large.";

    private final TextDocument document;
    private final Clipboard clipboard;
    private final Consumer<String> refusals;
    private final CaretMover caret;
    private final TypingCommands typing;
    private final LineCommands lines;

    /** {@code refusals} is told why a change was not made. */
    EditorActionHandler(TextDocument document, Clipboard clipboard, Consumer<String> refusals) {
        this.document = document;
        this.clipboard = clipboard;
        this.refusals = refusals;
        this.caret = new CaretMover(document);
        this.typing = new TypingCommands(document);
        this.lines = new LineCommands(document);
    }

    /** Returns false if the action is not the editor's. With {@code shift}, a movement selects. */
    boolean handle(InputAction action, boolean shift, int linesPerPage) {
        switch (action) {
            case EDITOR_LEFT -> caret.left(shift);
            case EDITOR_RIGHT -> caret.right(shift);
            case EDITOR_UP -> caret.down(-1, shift);
            case EDITOR_DOWN -> caret.down(1, shift);
            case EDITOR_PREVIOUS_WORD -> caret.previousWord(shift);
            case EDITOR_NEXT_WORD -> caret.nextWord(shift);
            case EDITOR_HOME -> caret.home(shift);
            case EDITOR_END -> caret.end(shift);
            case EDITOR_PAGE_UP -> caret.down(-linesPerPage, shift);
            case EDITOR_PAGE_DOWN -> caret.down(linesPerPage, shift);
            case EDITOR_FILE_START -> caret.moveTo(0, shift);
            case EDITOR_FILE_END -> caret.moveTo(document.text().length(), shift);
            case EDITOR_SELECT_ALL -> document.select(0, document.text().length());
            case EDITOR_COPY -> copy();
            case EDITOR_CUT -> change(this::cut);
            case EDITOR_PASTE -> change(this::paste);
            case EDITOR_NEW_LINE -> change(typing::newLine);
            case EDITOR_ERASE -> change(typing::eraseBehind);
            case EDITOR_DELETE -> change(typing::eraseAhead);
            case EDITOR_ERASE_WORD -> change(typing::eraseWordBehind);
            case EDITOR_DELETE_WORD -> change(typing::eraseWordAhead);
            case EDITOR_INDENT -> change(lines::indent);
            case EDITOR_UNINDENT -> change(lines::unindent);
            case EDITOR_COMMENT -> change(lines::toggleComment);
            case EDITOR_UNDO -> change(document::undo);
            case EDITOR_REDO -> change(document::redo);
            default -> {
                return false;
            }
        }
        return true;
    }

    void type(String text) {
        change(() -> typing.type(text));
    }

    private void change(Runnable command) {
        if (document.isReadOnly()) {
            refusals.accept(READ_ONLY);
        } else {
            command.run();
        }
    }

    private void copy() {
        if (!document.selection().isEmpty()) {
            clipboard.setContents(document.selectedText());
        }
    }

    private void cut() {
        copy();
        typing.eraseSelection();
    }

    private void paste() {
        if (!typing.paste(Objects.requireNonNullElse(clipboard.getContents(), ""))) {
            refusals.accept(TOO_LARGE);
        }
    }
}
