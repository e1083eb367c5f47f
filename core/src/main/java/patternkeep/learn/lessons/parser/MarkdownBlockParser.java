package patternkeep.learn.lessons.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.ThematicBreak;
import patternkeep.io.BadInputException;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.learn.lessons.model.MarkdownBlock;
import patternkeep.learn.lessons.model.MarkdownBlock.ColumnAlignment;

/** Turns commonmark's blocks into {@link MarkdownBlock}s. What cannot be shown as it was meant gets a warning. */
final class MarkdownBlockParser {
    private static final Set<String> DRAWN_ELSEWHERE = Set.of("mermaid", "plantuml", "puml", "dot", "math");
    private static final Pattern CELL_BORDER = Pattern.compile("(?<!\\\\)\\|");

    private final MarkdownFile file;
    private final List<LinkReferenceDefinition> definitions = new ArrayList<>();

    MarkdownBlockParser(MarkdownFile file) {
        this.file = file;
    }

    LessonText parseChildren(Node parent) {
        return new LessonText(MarkdownParser.children(parent).stream()
                .flatMap(child -> parse(child).stream())
                .toList());
    }

    /** A comment gives no block, and a paragraph with a picture gives several. */
    List<MarkdownBlock> parse(Node node) {
        if (node instanceof Heading heading) {
            return List.of(
                    new MarkdownBlock.Subheading(heading.getLevel(), MarkdownInlineParser.parseWords(file, heading)));
        } else if (node instanceof FencedCodeBlock fenced) {
            return List.of(parseCode(fenced));
        } else if (node instanceof IndentedCodeBlock code) {
            return List.of(new MarkdownBlock.CodeBlock("", code.getLiteral().stripTrailing()));
        } else if (node instanceof ListBlock list) {
            return List.of(parseList(list));
        } else if (node instanceof BlockQuote) {
            return List.of(new MarkdownBlock.Quote(parseChildren(node)));
        } else if (node instanceof TableBlock) {
            return List.of(parseTable(node));
        } else if (node instanceof ThematicBreak) {
            return List.of(new MarkdownBlock.HorizontalRule());
        } else if (node instanceof LinkReferenceDefinition definition) {
            definitions.add(definition);
        } else if (node instanceof CommentBlockParser.Comment comment && !comment.isClosed()) {
            file.warn(node, "this comment has no end, so it hides all the text after it; end it with '-->'");
        }
        return MarkdownInlineParser.parse(file, node);
    }

    private MarkdownBlock parseCode(FencedCodeBlock fenced) {
        String language = LessonBlockNames.nameOf(fenced);
        if (LessonBlockNames.ALL.contains(language)) {
            file.errors()
                    .add(
                            new BadInputException(
                                    file.positionOf(fenced),
                                    "a '" + language
                                            + "' block cannot be inside a list or a quote; begin its lines at the left margin"));
        } else if (DRAWN_ELSEWHERE.contains(language)) {
            file.warn(fenced, "a '" + language + "' block is shown as code; to show its drawing, add a PNG picture");
        } else {
            LessonBlockNames.similarTo(language)
                    .ifPresent(name -> file.warn(fenced, "this block is shown as code; did you mean '" + name + "'?"));
        }
        return new MarkdownBlock.CodeBlock(language, fenced.getLiteral().stripTrailing());
    }

    private MarkdownBlock parseList(ListBlock list) {
        OptionalInt first = list instanceof OrderedList ordered
                ? OptionalInt.of(Objects.requireNonNullElse(ordered.getMarkerStartNumber(), 1))
                : OptionalInt.empty();
        return new MarkdownBlock.ItemList(
                first,
                MarkdownParser.children(list).stream().map(this::parseChildren).toList());
    }

    private MarkdownBlock parseTable(Node table) {
        List<Node> rows = MarkdownParser.children(table).stream()
                .flatMap(headOrBody -> MarkdownParser.children(headOrBody).stream())
                .toList();
        List<ColumnAlignment> columns = MarkdownParser.children(rows.get(0)).stream()
                .map(cell -> alignmentOf((TableCell) cell))
                .toList();
        return new MarkdownBlock.TextTable(
                columns, rows.stream().map(this::parseRow).toList());
    }

    private List<LessonText> parseRow(Node row) {
        List<Node> cells = MarkdownParser.children(row);
        String typed = file.sourceOf(row).strip().replaceFirst("^\\|", "");
        if (CELL_BORDER.splitAsStream(typed).skip(cells.size()).anyMatch(cell -> !cell.isBlank())) {
            file.warn(
                    row,
                    "this row has more cells than the header, so its end is not shown; inside a cell, write \\| for a bar");
        }
        return cells.stream()
                .map(cell -> new LessonText(MarkdownInlineParser.parse(file, cell)))
                .toList();
    }

    private static ColumnAlignment alignmentOf(TableCell cell) {
        if (cell.getAlignment() == TableCell.Alignment.CENTER) {
            return ColumnAlignment.CENTRE;
        }
        return cell.getAlignment() == TableCell.Alignment.RIGHT ? ColumnAlignment.RIGHT : ColumnAlignment.LEFT;
    }

    /** Call it after the last block. A definition with no real address is a common way to write a comment. */
    void warnOfUnusedDefinitions() {
        for (LinkReferenceDefinition definition : definitions) {
            String address = definition.getDestination();
            if (!address.matches("#?") && !file.usedAddresses().contains(address)) {
                file.warn(definition, "this line is not shown, because it defines a link that the text does not use");
            }
        }
    }
}
