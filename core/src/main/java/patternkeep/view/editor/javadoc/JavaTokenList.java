package patternkeep.view.editor.javadoc;

import java.util.ArrayList;
import java.util.List;
import patternkeep.view.editor.model.IndexedText;

/** The names and signs of a Java text. Comments and strings are left out. Outside the list, a token is empty. */
final class JavaTokenList {
    private final IndexedText source;
    private final List<Token> tokens = new ArrayList<>();

    private record Token(String text, int start, int end) {}

    JavaTokenList(IndexedText source) {
        this.source = source;
        int start = 0;
        while (start < source.length()) {
            int end = start + 1;
            if (source.isCode(start) && source.charAt(start) > ' ') {
                while (isNamePart(start) && isNamePart(end)) {
                    end++;
                }
                tokens.add(new Token(source.text().substring(start, end), start, end));
            }
            start = end;
        }
    }

    private boolean isNamePart(int offset) {
        return Character.isJavaIdentifierPart(source.charAt(offset));
    }

    int size() {
        return tokens.size();
    }

    String get(int index) {
        return index >= 0 && index < size() ? tokens.get(index).text() : "";
    }

    boolean is(int index, String text) {
        return get(index).equals(text);
    }

    boolean isName(int index) {
        return !get(index).isEmpty()
                && Character.isJavaIdentifierStart(get(index).charAt(0));
    }

    /** The name that touches the offset, or -1. Between a method's brackets, with no name there, it is that method. */
    int nameAt(int offset) {
        for (int i = 0; i < size() && tokens.get(i).start() <= offset; i++) {
            boolean touches = offset <= tokens.get(i).end();
            if (touches && isName(i)) {
                return i;
            }
            if (offset == tokens.get(i).end() && is(i, "(") && isName(i - 1) && !isName(i + 1)) {
                return i - 1;
            }
        }
        return -1;
    }

    /** The other half of the bracket at this index. If there is none, the result is outside the list. */
    int otherHalf(int index) {
        String pairs = "(){}[]<>";
        int kind = pairs.indexOf(get(index));
        int step = kind % 2 == 0 ? 1 : -1;
        String wanted = String.valueOf(pairs.charAt(kind + step));
        int at = index;
        for (int depth = 1; depth > 0 && at >= 0 && at < size(); ) {
            at += step;
            depth += (is(at, get(index)) ? 1 : 0) - (is(at, wanted) ? 1 : 0);
        }
        return at;
    }

    /** The index after the annotations that start here, if there are any. */
    int skipAnnotations(int index) {
        int at = index;
        while (is(at, "@") && !is(at + 1, "interface")) {
            at += 2;
            while (is(at, ".")) {
                at += 2;
            }
            at = is(at, "(") ? otherHalf(at) + 1 : at;
        }
        return at;
    }

    /** The simple name of the type that is written before a declared name, or the empty string. */
    String typeBefore(int name) {
        int at = is(name - 1, ">") ? otherHalf(name - 1) - 1 : name - 1;
        return isName(at) ? get(at) : "";
    }

    /** The tokens from one index up to another, on one line and without annotations. */
    String join(int from, int to) {
        StringBuilder text = new StringBuilder();
        for (int i = skipAnnotations(from); i < Math.min(to, size()); i = skipAnnotations(i + 1)) {
            boolean gap =
                    !text.isEmpty() && tokens.get(i - 1).end() < tokens.get(i).start();
            text.append(gap && text.charAt(text.length() - 1) != '(' ? " " : "").append(get(i));
        }
        return text.toString();
    }

    /** The text between two tokens, with its strings. */
    String textBetween(int first, int last) {
        return source.text()
                .substring(
                        first < 0 ? 0 : tokens.get(first).end(),
                        last < size() ? tokens.get(last).start() : source.length());
    }

    /** The Javadoc comment before this token as plain text, or the empty string. */
    String javadocBefore(int index) {
        String gap = textBetween(index - 1, index);
        int start = gap.lastIndexOf("/**");
        int end = gap.indexOf("*/", start + 3);
        return start < 0 || end < 0 ? "" : JavadocCommentFormatter.format(gap.substring(start, end + 2));
    }
}
