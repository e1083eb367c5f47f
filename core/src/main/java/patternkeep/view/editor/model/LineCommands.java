package patternkeep.view.editor.model;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import patternkeep.view.editor.model.TextUndoHistory.Grouping;

/** The commands that change every selected line: indentation and comments. */
public record LineCommands(TextDocument document) {
    /** Without a selection, this types spaces up to the next tab stop. */
    public void indent() {
        if (document.selection().isEmpty()) {
            int column = document.content().columnOf(document.caret());
            String spaces = " ".repeat(IndexedText.columnAfter(column, '\t') - column);
            document.replace(document.caret(), document.caret(), spaces, Grouping.TYPING);
        } else {
            changeLines(line -> line.isEmpty() ? line : TypingCommands.INDENT + line);
        }
    }

    public void unindent() {
        changeLines(line -> line.replaceFirst("^(\t| {1," + IndexedText.TAB_WIDTH + "})", ""));
    }

    /** Removes {@code //} if every line with text has it, and otherwise adds it. */
    public void toggleComment() {
        List<String> filled =
                selectedLines().stream().filter(line -> !line.isBlank()).toList();
        if (filled.stream().allMatch(line -> line.stripLeading().startsWith("//"))) {
            changeLines(line -> line.replaceFirst("// ?", ""));
            return;
        }
        int margin = filled.stream()
                .mapToInt(line -> line.length() - line.stripLeading().length())
                .min()
                .orElse(0);
        changeLines(line -> line.isBlank() ? line : line.substring(0, margin) + "// " + line.substring(margin));
    }

    private int firstLine() {
        return document.content().lineOf(document.selection().start());
    }

    /** A selection that ends at the start of a line does not include that line. */
    private int lastLine() {
        return Math.max(
                firstLine(), document.content().lineOf(document.selection().end() - 1));
    }

    private List<String> selectedLines() {
        return IntStream.rangeClosed(firstLine(), lastLine())
                .mapToObj(document.content()::line)
                .toList();
    }

    private void changeLines(UnaryOperator<String> change) {
        int start = document.content().lineStart(firstLine());
        int end = document.content().lineEnd(lastLine());
        String changed = selectedLines().stream().map(change).collect(Collectors.joining("\n"));
        IndexedText after = new IndexedText(
                document.text().substring(0, start) + changed + document.text().substring(end));
        TextSelection old = document.selection();
        TextSelection kept = new TextSelection(moved(old.anchor(), after), moved(old.caret(), after));
        document.replace(start, end, changed, Grouping.ALONE, kept);
    }

    /** Only the starts of lines change, so an offset keeps its distance from the end of its line. */
    private int moved(int offset, IndexedText after) {
        IndexedText before = document.content();
        int line = before.lineOf(offset);
        if (offset == before.lineStart(line)) {
            return after.lineStart(line);
        }
        return Math.max(after.lineStart(line), after.lineEnd(line) - (before.lineEnd(line) - offset));
    }
}
