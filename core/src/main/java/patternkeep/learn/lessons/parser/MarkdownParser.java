package patternkeep.learn.lessons.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import patternkeep.io.BadInputException;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.learn.lessons.model.MarkdownBlock;
import patternkeep.learn.lessons.pictures.PictureFolder;
import patternkeep.script.lesson.ScriptSourceLines.Row;

/** Parses Markdown into {@link LessonText}. */
public final class MarkdownParser {
    private static final int MAX_NESTING = 16;
    private static final int MAX_TABLE_CELLS = 5_000;
    /** HTML blocks are left out, so HTML stays text and cannot hide the Markdown after it. */
    private static final Parser PARSER = Parser.builder()
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .enabledBlockTypes(Set.of(
                    Heading.class,
                    FencedCodeBlock.class,
                    IndentedCodeBlock.class,
                    BlockQuote.class,
                    ListBlock.class,
                    ThematicBreak.class))
            .extensions(List.of(
                    TablesExtension.builder().maxCells(MAX_TABLE_CELLS).build(),
                    StrikethroughExtension.builder().requireTwoTildes(true).build()))
            .customBlockParserFactory(CommentBlockParser::tryStart)
            .customInlineContentParserFactory(new EscapedBraceParser())
            .maxOpenBlockParsers(MAX_NESTING)
            .maxInlineNesting(MAX_NESTING)
            .build();

    private MarkdownParser() {}

    /** Parses a text that is not part of a lesson, such as an exercise's statement. It cannot have pictures. */
    public static LessonText parse(String markdown) {
        try {
            MarkdownFile file = new MarkdownFile("", markdown, PictureFolder.none());
            return new MarkdownBlockParser(file).parseChildren(parseDocument("", markdown));
        } catch (BadInputException tooLarge) {
            return new LessonText(List.of(new MarkdownBlock.CodeBlock("text", markdown)));
        }
    }

    /** Parses the text in one line of a block. */
    static LessonText parseInline(Row text) {
        // The letter in front keeps a first character such as # or - from starting a block.
        String line = "x " + text.text();
        MarkdownFile file = new MarkdownFile("", line, PictureFolder.none());
        List<LessonText.Span> spans = new ArrayList<>(
                MarkdownInlineParser.parseWords(file, PARSER.parse(line).getFirstChild())
                        .spans());
        spans.set(0, LessonText.Span.plain(spans.get(0).text().substring(1).stripLeading()));
        return new LessonText(List.of(new MarkdownBlock.Paragraph(text.position(), spans)));
    }

    static Node parseDocument(String file, String text) {
        try {
            return PARSER.parse(text);
        } catch (IllegalArgumentException tooManyCells) {
            throw BadInputException.inFile(file, "the tables may have at most " + MAX_TABLE_CELLS + " cells");
        }
    }

    static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }
}
