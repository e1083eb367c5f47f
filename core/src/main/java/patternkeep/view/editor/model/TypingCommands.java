package patternkeep.view.editor.model;

import java.util.OptionalInt;
import patternkeep.view.editor.model.TextUndoHistory.Grouping;

/** The commands that change the text at the caret: typing with automatic indentation, erasing and pasting. */
public record TypingCommands(TextDocument document) {
    static final String INDENT = " ".repeat(IndexedText.TAB_WIDTH);

    /** Types characters of one line in place of the selection. */
    public void type(String typed) {
        TextSelection selection = document.selection();
        int lineStart = text().lineStart(text().lineOf(selection.start()));
        boolean closesBlock =
                typed.equals("}") && text().skipSpaces(lineStart) >= selection.start() && text().isCode(lineStart - 1);
        OptionalInt opening =
                closesBlock ? new BracketMatcher(text()).search('}', selection.start()) : OptionalInt.empty();
        if (opening.isPresent()) {
            String indentation = text().indentation(text().lineOf(opening.getAsInt()));
            document.replace(lineStart, selection.end(), indentation + typed, Grouping.TYPING);
            return;
        }
        // AltGr+Space types a non-breaking space. That happens by accident after a brace, and it does not compile.
        String cleaned = PastedCodeCleaner.withPlainSpaces(typed);
        if (!cleaned.isEmpty()) {
            document.replace(selection.start(), selection.end(), cleaned, Grouping.TYPING);
        }
    }

    /** Starts a line with the indentation of this one, and one more level after an opening brace. */
    public void newLine() {
        IndexedText text = text();
        int start = document.selection().start();
        int end = text.skipSpaces(document.selection().end());
        int lineStart = text.lineStart(text.lineOf(start));
        int last = start - 1;
        while (last >= lineStart && (text.charAt(last) <= ' ' || !text.isCode(last))) {
            last--;
        }
        boolean opensBlock = last >= lineStart && text.charAt(last) == '{';
        String indentation = indentationAfter(start);
        String inserted = "\n" + indentation + (opensBlock ? INDENT : "");
        // No spaces are left behind on an empty line.
        int from = text.skipSpaces(lineStart) >= start ? lineStart : start;
        String closingLine = opensBlock && text.charAt(end) == '}' ? "\n" + indentation : "";
        document.replace(from, end, inserted + closingLine, Grouping.ALONE, TextSelection.at(from + inserted.length()));
    }

    /** The last line of a block comment is one space further in, so the comment's first line counts. */
    private String indentationAfter(int offset) {
        boolean endsComment = text().text().startsWith("*/", offset - 2) && !text().isCode(offset - 1);
        return text().indentation(text().lineOf(endsComment ? text().startOfCommentOrString(offset - 1) : offset));
    }

    /** Backspace. In a line's indentation, it erases one level. */
    public void eraseBehind() {
        int caret = document.caret();
        String before = text().text().substring(text().lineStart(text().lineOf(caret)), caret);
        boolean inIndentation = !before.isEmpty() && before.chars().allMatch(character -> character == ' ');
        eraseTo(inIndentation ? caret - 1 - (before.length() - 1) % INDENT.length() : text().previous(caret));
    }

    public void eraseAhead() {
        eraseTo(text().next(document.caret()));
    }

    public void eraseWordBehind() {
        eraseTo(new WordBoundaries(text()).previous(document.caret()));
    }

    public void eraseWordAhead() {
        eraseTo(new WordBoundaries(text()).next(document.caret()));
    }

    /** If there is a selection, only that is erased. */
    private void eraseTo(int offset) {
        if (document.selection().isEmpty()) {
            TextSelection range = new TextSelection(document.caret(), offset);
            document.replace(range.start(), range.end(), "", Grouping.ERASING);
        } else {
            eraseSelection();
        }
    }

    public void eraseSelection() {
        document.replace(document.selection().start(), document.selection().end(), "", Grouping.ALONE);
    }

    /** Returns false, and changes nothing, if the file would become too large to read again. */
    public boolean paste(String clipboard) {
        TextSelection selection = document.selection();
        String before = document.text().substring(0, selection.start());
        String after = document.text().substring(selection.end());
        if (!SourceFileEncoding.fits(clipboard)) {
            return false;
        }
        String cleaned = PastedCodeCleaner.clean(before, clipboard, after);
        boolean fits = SourceFileEncoding.fits(before + cleaned + after);
        if (fits && !cleaned.isEmpty()) {
            document.replace(selection.start(), selection.end(), cleaned, Grouping.ALONE);
        }
        return fits;
    }

    private IndexedText text() {
        return document.content();
    }
}
