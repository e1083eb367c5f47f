package patternkeep.view.editor.model;

/** Finds where words start and end. A word is a Java name or number, or a run of punctuation. */
public record WordBoundaries(IndexedText text) {
    private enum Kind {
        NAME,
        PUNCTUATION,
        SPACE,
        LINE_BREAK
    }

    /** The start of the word before the offset. At the start of a line, it is the end of the line above. */
    int previous(int offset) {
        if (kindAt(offset - 1) == Kind.LINE_BREAK) {
            return text.previous(offset);
        }
        int start = runStart(offset, Kind.SPACE);
        return runStart(start, kindAt(start - 1));
    }

    /** The end of the word after the offset. At the end of a line, it is the start of the line below. */
    int next(int offset) {
        if (kindAt(offset) == Kind.LINE_BREAK) {
            return text.next(offset);
        }
        int start = runEnd(offset, Kind.SPACE);
        return runEnd(start, kindAt(start));
    }

    /** What a double click selects. A name is preferred, on either side of the offset. */
    public TextSelection wordAt(int offset) {
        Kind kind = kindAt(offset - 1) == Kind.NAME ? Kind.NAME : kindAt(offset);
        return new TextSelection(runStart(offset, kind), runEnd(offset, kind));
    }

    /** The name that touches the offset. It is empty if there is none. */
    public TextSelection nameAt(int offset) {
        return new TextSelection(runStart(offset, Kind.NAME), runEnd(offset, Kind.NAME));
    }

    private int runStart(int offset, Kind kind) {
        int start = offset;
        while (kind != Kind.LINE_BREAK && kindAt(start - 1) == kind) {
            start--;
        }
        return start;
    }

    private int runEnd(int offset, Kind kind) {
        int end = offset;
        while (kind != Kind.LINE_BREAK && kindAt(end) == kind) {
            end++;
        }
        return end;
    }

    /** Both halves of a surrogate pair have one kind, so no word ends between them. */
    private Kind kindAt(int offset) {
        char character = text.charAt(offset);
        if (character == '\n') {
            return Kind.LINE_BREAK;
        }
        if (character == ' ' || character == '\t') {
            return Kind.SPACE;
        }
        return Character.isJavaIdentifierPart(character) ? Kind.NAME : Kind.PUNCTUATION;
    }
}
