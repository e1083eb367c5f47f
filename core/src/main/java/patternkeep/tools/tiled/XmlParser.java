package patternkeep.tools.tiled;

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
import patternkeep.tools.text.BadInput;

/** Turns the text of one file into a tree of elements that know where they stand. */
final class XmlParser {
    private static final Set<String> HOLDING_CELLS = Set.of("data", "chunk");

    private final Spot start;
    private final Budget budget;
    private final Deque<Element> open = new ArrayDeque<>();
    private final Set<String> names = new HashSet<>();
    private Spot accepted;
    private boolean selfClosing;
    private @Nullable Element root;

    /** The start is the root element's tag. */
    XmlParser(Spot start, Budget budget) {
        this.start = start;
        this.accepted = start;
        this.budget = budget;
    }

    Element parse() {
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
            stopped = XmlFault.indexOf(e.getLocation(), start);
        } catch (BadInput e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The JDK's parser meets a few kinds of bad markup with an unchecked exception.
            stopped = Tags.next(accepted).index();
        }
        if (root != null && open.isEmpty()) {
            throw accepted.pastBlanks().fault("nothing may follow the end of <" + root.name() + ">");
        }
        throw XmlFault.explain(accepted, stopped, open.peek());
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
        Spot tag = Tags.next(accepted);
        if (open.size() == Limits.NESTING) {
            throw tag.fault("elements are nested deeper than the limit of " + Limits.NESTING);
        }
        accepted = Tags.past(tag);
        selfClosing = tag.text().startsWith("/>", accepted.index() - 2);
        Element element = new Element(count(xml.getLocalName(), tag), tag, attributes(xml, tag));
        Element parent = open.peek();
        open.push(element);
        if (parent == null) {
            root = element;
        } else if (element.is("tile") && HOLDING_CELLS.contains(parent.name())) {
            // There can be millions, too many to keep as elements.
            parent.content().addTile(element.gid(0), tag.index());
        } else {
            budget.elements.spend(1, tag.place());
            budget.attributes.spend(xml.getAttributeCount(), tag.place());
            parent.add(element);
        }
    }

    private String[] attributes(XMLStreamReader xml, Spot tag) {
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
            accepted = Tags.past(Tags.next(accepted));
        }
        selfClosing = false;
    }

    private void write(XMLStreamReader xml) {
        Element element = open.peek();
        if (element != null && (element.is("property") || HOLDING_CELLS.contains(element.name()))) {
            element.content().addText(xml.getText());
        }
    }

    /** The parser remembers every name that it meets. */
    private String count(String name, Spot spot) {
        if (names.add(name) && names.size() > Limits.NAMES) {
            throw spot.fault("the file exceeds the limit of " + Limits.NAMES + " different XML names");
        }
        return name;
    }
}
