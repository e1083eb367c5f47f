package patternkeep.level.tiled;

/** Finds tags in the raw text. StAX tells only roughly where a tag ended, and messages need where it began. */
public final class XmlTagScanner {
    private XmlTagScanner() {}

    /** The next start or end tag, or the end of the text. */
    public static XmlTextPosition next(XmlTextPosition from) {
        String text = from.text();
        int at = text.indexOf('<', from.index());
        while (at >= 0) {
            int end = pastAside(text, at);
            if (end == at) {
                return from.forwardTo(at);
            }
            at = text.indexOf('<', end);
        }
        return from.forwardTo(text.length());
    }

    /** Just past the tag that starts here, or the end of the text. */
    public static XmlTextPosition past(XmlTextPosition tag) {
        String text = tag.text();
        for (int i = tag.index(); i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter == '>') {
                return tag.forwardTo(i + 1);
            }
            if (letter == '"' || letter == '\'') {
                i = past(text, i + 1, String.valueOf(letter)) - 1;
            }
        }
        return tag.forwardTo(text.length());
    }

    /** Skips the declaration, comments and DOCTYPE, so that the parser never sees a DTD that it could act on. */
    public static XmlTextPosition pastProlog(XmlTextPosition start) {
        XmlTextPosition at = start.skipWhitespace();
        while (at.startsWith("<?") || at.startsWith("<!--") || at.startsWith("<!DOCTYPE")) {
            XmlTextPosition end =
                    at.startsWith("<!DOCTYPE") ? pastDoctype(at) : at.forwardTo(pastAside(at.text(), at.index()));
            at = end.skipWhitespace();
        }
        return at;
    }

    private static XmlTextPosition pastDoctype(XmlTextPosition doctype) {
        XmlTextPosition end = past(doctype);
        if (doctype.text().lastIndexOf('<', end.index() - 1) > doctype.index()) {
            throw doctype.error("a DOCTYPE with definitions of its own is not supported; remove it");
        }
        return end;
    }

    /** Past the comment, CDATA section or instruction that starts here, if one does. */
    private static int pastAside(String text, int at) {
        if (text.startsWith("<!--", at)) {
            return past(text, at + "<!--".length(), "-->");
        }
        if (text.startsWith("<![CDATA[", at)) {
            return past(text, at, "]]>");
        }
        return text.startsWith("<?", at) ? past(text, at, "?>") : at;
    }

    private static int past(String text, int from, String closer) {
        int at = text.indexOf(closer, from);
        return at < 0 ? text.length() : at + closer.length();
    }
}
