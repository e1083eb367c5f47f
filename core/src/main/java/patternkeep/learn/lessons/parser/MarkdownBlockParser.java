package patternkeep.learn.lessons.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import patternkeep.learn.lessons.model.LessonText.Span;
import patternkeep.learn.lessons.model.LessonText.Style;
import patternkeep.learn.lessons.model.MarkdownBlock;
import patternkeep.learn.lessons.model.MarkdownBlock.Kind;

/**
 * Parses Markdown into a flat list of blocks. No words are dropped: a link or a picture keeps its address, and a table
 * or HTML is shown as it was typed.
 */
public final class MarkdownBlockParser {
    private static final Parser PARSER = Parser.builder()
            .includeSourceSpans(IncludeSourceSpans.BLOCKS)
            .enabledBlockTypes(Set.of(
                    Heading.class, FencedCodeBlock.class, IndentedCodeBlock.class, BlockQuote.class, ListBlock.class))
            .maxOpenBlockParsers(MarkdownParser.MAX_NESTING)
            .maxInlineNesting(MarkdownParser.MAX_NESTING)
            .build();

    private final String markdown;
    private final List<MarkdownBlock> blocks = new ArrayList<>();
    /** The marker that the next block gets. */
    private String marker = "";

    private MarkdownBlockParser(String markdown) {
        this.markdown = markdown;
    }

    public static List<MarkdownBlock> parse(String markdown) {
        Node document = PARSER.parse(markdown);
        document.accept(new AddressAppender());
        MarkdownBlockParser parser = new MarkdownBlockParser(markdown);
        parser.addChildren(document, 0);
        return List.copyOf(parser.blocks);
    }

    private void addChildren(Node parent, int depth) {
        MarkdownParser.children(parent).forEach(child -> add(child, depth));
    }

    private void add(Node node, int depth) {
        if (node instanceof Paragraph) {
            addParagraph(node, depth);
        } else if (node instanceof Heading heading) {
            addBlock(Kind.HEADING, depth, List.of(new Span(Style.STRONG, MarkdownParser.title(heading))));
        } else if (node instanceof FencedCodeBlock code) {
            boolean java = code.getInfo().isBlank() || code.getInfo().equalsIgnoreCase("java");
            addCode(java ? Kind.JAVA_CODE : Kind.PREFORMATTED, depth, code.getLiteral());
        } else if (node instanceof IndentedCodeBlock code) {
            addCode(Kind.JAVA_CODE, depth, code.getLiteral());
        } else if (node instanceof ListBlock list) {
            addItems(list, depth + 1);
        } else {
            addChildren(node, depth + 1);
        }
    }

    private void addParagraph(Node paragraph, int depth) {
        List<String> lines = paragraph.getSourceSpans().stream()
                .map(line -> markdown.substring(line.getInputIndex(), line.getInputIndex() + line.getLength()))
                .toList();
        boolean isTable =
                lines.size() > 1 && lines.stream().allMatch(line -> line.strip().startsWith("|"));
        if (isTable) {
            addCode(Kind.PREFORMATTED, depth, String.join("\n", lines));
        } else {
            addBlock(Kind.PARAGRAPH, depth, MarkdownParser.spans(paragraph));
        }
    }

    private void addItems(ListBlock list, int depth) {
        int number =
                list instanceof OrderedList ordered ? Objects.requireNonNullElse(ordered.getMarkerStartNumber(), 1) : 0;
        for (Node item : MarkdownParser.children(list)) {
            marker = list instanceof OrderedList ? number + "." : "•";
            number++;
            // An item that is empty, or begins with another list, has no block of its own to carry the marker.
            if (item.getFirstChild() == null || item.getFirstChild() instanceof ListBlock) {
                addBlock(Kind.PARAGRAPH, depth, List.of());
            }
            addChildren(item, depth);
        }
    }

    private void addCode(Kind kind, int depth, String code) {
        addBlock(kind, depth, List.of(new Span(Style.CODE, code.stripTrailing())));
    }

    private void addBlock(Kind kind, int depth, List<Span> spans) {
        blocks.add(new MarkdownBlock(kind, depth, marker, spans));
        marker = "";
    }

    /** Writes the address of each link and picture after its words, because the game cannot open it. */
    private static final class AddressAppender extends AbstractVisitor {
        @Override
        public void visit(Link link) {
            append(link, link.getDestination());
        }

        @Override
        public void visit(Image image) {
            append(image, image.getDestination());
        }

        private void append(Node node, String address) {
            visitChildren(node);
            if (!(node.getFirstChild() instanceof Text words
                    && words.getLiteral().equals(address))) {
                node.appendChild(new Text(" (" + address + ")"));
            }
        }
    }
}
