package patternkeep.level.tiled.tmx;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import patternkeep.io.BadInputException;
import patternkeep.level.files.MapLimits;
import patternkeep.level.tiled.MapLimitCounters;
import patternkeep.level.tiled.XmlElement;
import patternkeep.level.tiled.XmlTagScanner;
import patternkeep.level.tiled.XmlTextPosition;

/** Parses one of Tiled's XML files into a tree of elements, each with its position in the file. */
final class TiledXmlParser {
    private static final Set<String> HOLDING_CELLS = Set.of("data", "chunk");

    private final XmlTextPosition start;
    private final MapLimitCounters budget;
    private final Deque<XmlElement> open = new ArrayDeque<>();
    private final Set<String> names = new HashSet<>();
    private XmlTextPosition accepted;
    private boolean selfClosing;
    private @Nullable XmlElement root;

    /** {@code start} is the position of the root element's tag. */
    TiledXmlParser(XmlTextPosition start, MapLimitCounters budget) {
        this.start = start;
        this.accepted = start;
        this.budget = budget;
    }

    XmlElement parse() {
        int stopped = start.index();
        try (StringReader text = new StringReader(start.text())) {
            text.skip(start.index());
            XMLStreamReader xml = factory().createXMLStreamReader(text);
            while (xml.hasNext()) {
                step(xml);
            }
            if (root != null) {
                return root;
            }
        } catch (XMLStreamException e) {
            stopped = XmlErrorExplainer.indexOf(e.getLocation(), start);
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The JDK's parser throws an unchecked exception for a few kinds of bad markup.
            stopped = XmlTagScanner.next(accepted).index();
        }
        if (root != null && open.isEmpty()) {
            throw accepted.skipWhitespace().error("nothing may follow the end of <" + root.name() + ">");
        }
        throw XmlErrorExplainer.explain(accepted, stopped, open.peek());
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

    private void step(XMLStreamReader xml) throws XMLStreamException {
        switch (xml.next()) {
            case XMLStreamConstants.START_ELEMENT -> begin(xml);
            case XMLStreamConstants.END_ELEMENT -> end();
            case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> write(xml);
            case XMLStreamConstants.PROCESSING_INSTRUCTION -> count(xml.getPITarget(), accepted);
            default -> {}
        }
    }

    private void begin(XMLStreamReader xml) {
        XmlTextPosition tag = XmlTagScanner.next(accepted);
        if (open.size() == MapLimits.NESTING) {
            throw tag.error("elements are nested deeper than the limit of " + MapLimits.NESTING);
        }
        accepted = XmlTagScanner.past(tag);
        selfClosing = tag.text().startsWith("/>", accepted.index() - 2);
        XmlElement element = new XmlElement(count(xml.getLocalName(), tag), tag, attributes(xml, tag));
        XmlElement parent = open.peek();
        open.push(element);
        if (parent == null) {
            root = element;
        } else if (element.is("tile") && HOLDING_CELLS.contains(parent.name())) {
            // There can be millions, too many to keep as elements.
            parent.content().addTile(element.readGid(0), tag.index());
        } else {
            budget.elements.add(1, tag.place());
            budget.attributes.add(xml.getAttributeCount(), tag.place());
            parent.add(element);
        }
    }

    private String[] attributes(XMLStreamReader xml, XmlTextPosition tag) {
        String[] pairs = new String[2 * xml.getAttributeCount()];
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            String prefix = xml.getAttributePrefix(i);
            String name = xml.getAttributeLocalName(i);
            pairs[2 * i] = count(prefix == null || prefix.isEmpty() ? name : prefix + ":" + name, tag);
            pairs[2 * i + 1] = xml.getAttributeValue(i);
        }
        return pairs;
    }

    private void end() {
        open.pop();
        if (!selfClosing) {
            accepted = XmlTagScanner.past(XmlTagScanner.next(accepted));
        }
        selfClosing = false;
    }

    private void write(XMLStreamReader xml) {
        XmlElement element = open.peek();
        if (element != null && (element.is("property") || HOLDING_CELLS.contains(element.name()))) {
            element.content().addText(xml.getText());
        }
    }

    /** The JDK's parser keeps every name in memory, so their number is limited. */
    private String count(String name, XmlTextPosition spot) {
        if (names.add(name) && names.size() > MapLimits.XML_NAMES) {
            throw spot.error("the file exceeds the limit of " + MapLimits.XML_NAMES + " different XML names");
        }
        return name;
    }
}
