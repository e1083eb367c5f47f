package patternkeep.level.tiled.tmx;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.Location;
import org.jspecify.annotations.Nullable;
import patternkeep.io.BadInputException;

/** Explains why XML is not well formed. The JDK's own messages have several lines and depend on the locale. */
final class XmlErrorExplainer {
    private static final Pattern BARE_AMPERSAND = Pattern.compile("&(?!(amp|lt|gt|quot|apos|#\\d+|#x\\p{XDigit}+);)");

    private XmlErrorExplainer() {}

    /**
     * Looks for the cause in the text that the parser had not yet accepted.
     *
     * @param accepted the position just after the last valid tag
     * @param stopped the index at which the parser failed
     * @param open the innermost element that is not closed yet
     */
    static BadInputException explain(XmlTextPosition accepted, int stopped, @Nullable XmlElement open) {
        String text = accepted.text();
        int stop = Math.min(text.length(), Math.max(accepted.index(), stopped));
        XmlTextPosition tag = accepted.nextTag();
        if (tag.startsWith("<<<<<<<")) {
            return tag.error("this is the mark of a merge conflict; resolve the conflict first");
        }
        if (stop < text.length() && text.charAt(stop) < ' ' && "\t\n".indexOf(text.charAt(stop)) < 0) {
            return accepted.forwardTo(stop).error("XML does not allow the control character " + text.charAt(stop));
        }
        if (text.indexOf('>', tag.index()) < 0) {
            String unclosed = open == null ? "its first tag" : describe(open);
            return accepted.forwardTo(text.length()).error("the file ends before " + unclosed + " is closed");
        }
        Matcher ampersand = BARE_AMPERSAND.matcher(text);
        if (ampersand.find(accepted.index()) && ampersand.start() <= stop) {
            return accepted.forwardTo(ampersand.start()).error("this & starts no known entity; write it as &amp;");
        }
        if (stop <= tag.index()) {
            return accepted.forwardTo(stop).error("this is not well-formed XML");
        }
        if (open != null && tag.startsWith("</")) {
            return tag.error("expected the end tag of " + describe(open));
        }
        return tag.error(
                "this tag is not well-formed XML; check its quotes, its brackets and for a repeated attribute");
    }

    /** The parser counts lines and columns from where it was started. */
    static int indexOf(@Nullable Location location, XmlTextPosition start) {
        if (location == null) {
            return start.index();
        }
        int lineStart = start.index();
        for (int line = 1; line < location.getLineNumber(); line++) {
            lineStart = start.text().indexOf('\n', lineStart) + 1;
        }
        return lineStart + location.getColumnNumber() - 1;
    }

    private static String describe(XmlElement element) {
        return "<" + element.name() + "> from line " + element.position().line();
    }
}
