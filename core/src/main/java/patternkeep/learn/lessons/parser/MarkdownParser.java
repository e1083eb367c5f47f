package patternkeep.learn.lessons.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.learn.lessons.model.LessonText.Span;
import patternkeep.learn.lessons.model.LessonText.Style;
import patternkeep.script.lesson.ScriptSourceLines;

/** Parses Markdown into {@link LessonText}. A link becomes its words, and HTML becomes plain text. */
final class MarkdownParser {
    static final int MAX_NESTING = 16;
    private static final Parser PARSER = Parser.builder()
            .includeSourceSpans(IncludeSourceSpans.BLOCKS)
            .enabledBlockTypes(Set.of(Heading.class, FencedCodeBlock.class, BlockQuote.class, ListBlock.class))
            .maxOpenBlockParsers(MAX_NESTING)
            .maxInlineNesting(MAX_NESTING)
            .build();

    private MarkdownParser() {}

    static List<Node> parseBlocks(String text) {
        return children(PARSER.parse(text));
    }

    static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }

    static FilePosition positionOf(String file, Node block) {
        if (block.getSourceSpans().isEmpty()) {
            return FilePosition.startOf(file);
        }
        SourceSpan start = block.getSourceSpans().get(0);
        return new FilePosition(file, start.getLineIndex() + 1, start.getColumnIndex() + 1);
    }

    /** Parses the text in one line of a block. */
    static LessonText parseInline(ScriptSourceLines.Row text) {
        // The letter in front keeps a first character such as # or - from starting a block.
        List<Span> spans = spans(parseBlocks("x " + text.text()).get(0));
        String afterLetter = spans.get(0).text().substring(1);
        spans.set(0, new Span(Style.PLAIN, afterLetter.stripLeading()));
        return new LessonText(List.of(new LessonText.Paragraph(text.position(), false, spans)));
    }

    static String title(Heading heading) {
        return spans(heading).stream()
                .map(Span::text)
                .collect(Collectors.joining())
                .strip();
    }

    static void addParagraphs(String file, Node block, boolean item, List<LessonText.Paragraph> into) {
        if (block instanceof Paragraph) {
            into.add(new LessonText.Paragraph(positionOf(file, block), item, spans(block)));
        } else if (block instanceof Heading || block instanceof FencedCodeBlock) {
            throw new BadInputException(positionOf(file, block), "a list or a quote can hold only text");
        } else {
            children(block).forEach(child -> addParagraphs(file, child, item || block instanceof ListBlock, into));
        }
    }

    static List<Span> spans(Node block) {
        List<Span> spans = new ArrayList<>();
        collect(block, Style.PLAIN, spans);
        return spans;
    }

    private static void collect(Node node, Style style, List<Span> spans) {
        if (node instanceof Text text) {
            add(style, text.getLiteral(), spans);
        } else if (node instanceof HtmlInline html) {
            add(style, html.getLiteral(), spans);
        } else if (node instanceof Code code) {
            add(Style.CODE, code.getLiteral(), spans);
        } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
            add(style, " ", spans);
        } else {
            boolean strong = node instanceof StrongEmphasis || node instanceof Emphasis;
            children(node).forEach(child -> collect(child, strong ? Style.STRONG : style, spans));
        }
    }

    /** Joins neighbouring spans of one style, so that an expression in braces may continue on the next line. */
    private static void add(Style style, String text, List<Span> spans) {
        boolean joins = !spans.isEmpty() && spans.get(spans.size() - 1).style() == style;
        spans.add(new Span(style, (joins ? spans.remove(spans.size() - 1).text() : "") + text));
    }
}
