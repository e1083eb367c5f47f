package patternkeep.level.tiled.tmx;

import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;

/**
 * A position in the text of an XML file, both as an index and as a line and column. It finds tags in the raw text,
 * because error messages need to know where a tag starts, and the JDK's parser only says roughly where it ends.
 */
record XmlTextPosition(String text, int index, FilePosition position) {
    static XmlTextPosition startOf(String file, String text) {
        return new XmlTextPosition(text, 0, FilePosition.startOf(file));
    }

    /** Counts lines from here and not from the start, so that a pass over a whole file takes linear time. */
    XmlTextPosition forwardTo(int target) {
        return new XmlTextPosition(text, target, position.after(text, index, target));
    }

    boolean startsWith(String prefix) {
        return text.startsWith(prefix, index);
    }

    boolean atEnd() {
        return index >= text.length();
    }

    XmlTextPosition skipWhitespace() {
        int i = index;
        while (i < text.length() && Character.isWhitespace(text.charAt(i))) {
            i++;
        }
        return forwardTo(i);
    }

    BadInputException error(String reason) {
        return new BadInputException(position, reason);
    }

    /** The next start or end tag, or the end of the text. */
    XmlTextPosition nextTag() {
        int at = text.indexOf('<', index);
        while (at >= 0) {
            int end = indexAfterNonTag(at);
            if (end == at) {
                return forwardTo(at);
            }
            at = text.indexOf('<', end);
        }
        return forwardTo(text.length());
    }

    /** Just after the tag that starts here, or the end of the text. */
    XmlTextPosition skipTag() {
        for (int i = index; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character == '>') {
                return forwardTo(i + 1);
            }
            if (character == '"' || character == '\'') {
                i = indexAfter(String.valueOf(character), i + 1) - 1;
            }
        }
        return forwardTo(text.length());
    }

    /** Skips the XML declaration, comments and DOCTYPE, so that the parser never sees a DTD. */
    XmlTextPosition skipProlog() {
        XmlTextPosition at = skipWhitespace();
        while (at.startsWith("<?") || at.startsWith("<!--") || at.startsWith("<!DOCTYPE")) {
            XmlTextPosition end =
                    at.startsWith("<!DOCTYPE") ? at.skipDoctype() : at.forwardTo(indexAfterNonTag(at.index));
            at = end.skipWhitespace();
        }
        return at;
    }

    private XmlTextPosition skipDoctype() {
        XmlTextPosition end = skipTag();
        if (text.lastIndexOf('<', end.index - 1) > index) {
            throw error("a DOCTYPE with definitions of its own is not supported; remove it");
        }
        return end;
    }

    /** The index after the comment, CDATA section or processing instruction at {@code at}; otherwise {@code at}. */
    private int indexAfterNonTag(int at) {
        if (text.startsWith("<!--", at)) {
            return indexAfter("-->", at + "<!--".length());
        }
        if (text.startsWith("<![CDATA[", at)) {
            return indexAfter("]]>", at);
        }
        return text.startsWith("<?", at) ? indexAfter("?>", at) : at;
    }

    private int indexAfter(String wanted, int from) {
        int at = text.indexOf(wanted, from);
        return at < 0 ? text.length() : at + wanted.length();
    }
}
