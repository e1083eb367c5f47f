package patternkeep.level.tiled.tmx;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import patternkeep.io.BadInputException;
import patternkeep.level.tiled.MapLimits;

/** Parses one of Tiled's XML files into a tree of elements, each with its position in the file. */
final class TiledXmlParser {
    private static final Set<String> TILE_DATA_TAGS = Set.of("data", "chunk");
    private static final Pattern BARE_AMPERSAND = Pattern.compile("&(?!(amp|lt|gt|quot|apos|#\\d+|#x\\p{XDigit}+);)");

    private final XmlTextPosition start;
    private final MapLimits limits;
    private final Deque<XmlElement> openElements = new ArrayDeque<>();
    private final Set<String> names = new HashSet<>();
    /** The position just after the last valid tag. */
    private XmlTextPosition accepted;

    private boolean selfClosing;
    private @Nullable XmlElement root;

    /** {@code start} is the position of the root element's tag. */
    TiledXmlParser(XmlTextPosition start, MapLimits limits) {
        this.start = start;
        this.accepted = start;
        this.limits = limits;
    }

    XmlElement parse() {
        int stopped = start.index();
        try (StringReader text = new StringReader(start.text())) {
            text.skip(start.index());
            XMLStreamReader xml = factory().createXMLStreamReader(text);
            while (xml.hasNext()) {
                handleNextEvent(xml);
            }
            if (root != null) {
                return root;
            }
        } catch (XMLStreamException e) {
            stopped = indexOf(e.getLocation());
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The JDK's parser throws an unchecked exception for a few kinds of bad markup.
            stopped = accepted.nextTag().index();
        }
        if (root != null && openElements.isEmpty()) {
            throw accepted.skipWhitespace().error("nothing may follow the end of <" + root.name() + ">");
        }
        throw explainFailure(stopped);
    }

    /** The JDK's parser counts lines and columns from where it was started. */
    private int indexOf(@Nullable Location location) {
        if (location == null) {
            return start.index();
        }
        int lineStart = start.index();
        for (int line = 1; line < location.getLineNumber(); line++) {
            lineStart = start.text().indexOf('\n', lineStart) + 1;
        }
        return lineStart + location.getColumnNumber() - 1;
    }

    /** Looks for the cause after the last valid tag. The JDK's messages are long and depend on the locale. */
    private BadInputException explainFailure(int stopped) {
        String text = accepted.text();
        int stop = Math.min(text.length(), Math.max(accepted.index(), stopped));
        XmlTextPosition tag = accepted.nextTag();
        XmlElement open = openElements.peek();
        String unclosed = open == null
                ? "its first tag"
                : "<" + open.name() + "> from line " + open.position().line();
        if (tag.startsWith("<<<<<<<")) {
            return tag.error("this is the mark of a merge conflict; resolve the conflict first");
        }
        if (stop < text.length() && text.charAt(stop) < ' ' && "\t\n".indexOf(text.charAt(stop)) < 0) {
            return accepted.forwardTo(stop).error("XML does not allow the control character " + text.charAt(stop));
        }
        if (text.indexOf('>', tag.index()) < 0) {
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
            return tag.error("expected the end tag of " + unclosed);
        }
        return tag.error(
                "this tag is not well-formed XML; check its quotes, its brackets and for a repeated attribute");
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // No entity can be defined, but newer JDKs would count every &quot; against these.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        return factory;
    }

    private void handleNextEvent(XMLStreamReader xml) throws XMLStreamException {
        switch (xml.next()) {
            case XMLStreamConstants.START_ELEMENT -> startElement(xml);
            case XMLStreamConstants.END_ELEMENT -> endElement();
            case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> addText(xml);
            case XMLStreamConstants.PROCESSING_INSTRUCTION -> countName(xml.getPITarget(), accepted);
            default -> {}
        }
    }

    private void startElement(XMLStreamReader xml) {
        XmlTextPosition tag = accepted.nextTag();
        if (openElements.size() == MapLimits.NESTING) {
            throw tag.error("elements are nested deeper than the limit of " + MapLimits.NESTING);
        }
        accepted = tag.skipTag();
        selfClosing = tag.text().startsWith("/>", accepted.index() - 2);
        XmlElement element = new XmlElement(countName(xml.getLocalName(), tag), tag, readAttributes(xml, tag));
        XmlElement parent = openElements.peek();
        openElements.push(element);
        if (parent == null) {
            root = element;
        } else if (element.is("tile") && TILE_DATA_TAGS.contains(parent.name())) {
            // There can be millions, too many to keep as elements.
            parent.content().addTile(element.readGid(0), tag.index());
        } else {
            limits.elements.add(1, tag.position());
            limits.attributes.add(xml.getAttributeCount(), tag.position());
            parent.add(element);
        }
    }

    private String[] readAttributes(XMLStreamReader xml, XmlTextPosition tag) {
        String[] pairs = new String[2 * xml.getAttributeCount()];
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            String prefix = xml.getAttributePrefix(i);
            String name = xml.getAttributeLocalName(i);
            pairs[2 * i] = countName(prefix == null || prefix.isEmpty() ? name : prefix + ":" + name, tag);
            pairs[2 * i + 1] = xml.getAttributeValue(i);
        }
        return pairs;
    }

    private void endElement() {
        openElements.pop();
        if (!selfClosing) {
            accepted = accepted.nextTag().skipTag();
        }
        selfClosing = false;
    }

    private void addText(XMLStreamReader xml) {
        XmlElement element = openElements.peek();
        if (element != null && (element.is("property") || TILE_DATA_TAGS.contains(element.name()))) {
            element.content().addText(xml.getText());
        }
    }

    /** The JDK's parser keeps every name in memory, so their number is limited. */
    private String countName(String name, XmlTextPosition position) {
        if (names.add(name) && names.size() > MapLimits.XML_NAMES) {
            throw position.error("the file exceeds the limit of " + MapLimits.XML_NAMES + " different XML names");
        }
        return name;
    }
}
