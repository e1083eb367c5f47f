package patternkeep.learn.lessons.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.SpellChecker;
import patternkeep.learn.lessons.model.MarkdownBlock;
import patternkeep.script.lesson.ScriptSourceLines.Row;

/** Divides a lesson's Markdown at its headings. */
final class MarkdownSectionParser {
    private static final String NO_TITLE = "a lesson begins with its title, such as '# Observer'";
    private static final int MAX_SHOWN_TITLE_LENGTH = 60;
    private static final int MAX_TITLE_LENGTH = 200;
    private static final int MAX_BLOCK_LINES = 100;
    /** YAML between lines of three hyphens, or TOML between lines of three plus signs. */
    private static final Pattern FRONT_MATTER =
            Pattern.compile("(?ms)\\A\\s*+(?:---[ \\t]*$.*?^(?:---|\\.\\.\\.)|\\+{3}[ \\t]*$.*?^\\+{3})[ \\t]*$");

    /** Some keyboards and word processors put a no-break space after the mark of a heading, an item or a quote. */
    private static final Pattern NO_BREAK_SPACE_AFTER_MARK =
            Pattern.compile("(?m)^( *+(?:#{1,6}|[-*+>]|\\d{1,9}[.)]))\u00a0");

    private final MarkdownFile file;
    private final MarkdownBlockParser blockParser;
    private final List<MarkdownSection> sections = new ArrayList<>();

    private MarkdownSectionParser(MarkdownFile file) {
        this.file = file;
        blockParser = new MarkdownBlockParser(file);
    }

    /** Makes the text ready to parse. The lines of the front matter become empty, so the others keep their numbers. */
    static String prepare(String text) {
        String spaced = NO_BREAK_SPACE_AFTER_MARK.matcher(text).replaceAll("$1 ");
        return FRONT_MATTER.matcher(spaced).replaceFirst(found -> found.group().replaceAll("[^\\r\\n]", ""));
    }

    /** The first section is the lesson's title. */
    static List<MarkdownSection> parse(MarkdownFile file) {
        MarkdownSectionParser parser = new MarkdownSectionParser(file);
        MarkdownParser.children(file.parse()).forEach(parser::add);
        parser.blockParser.warnOfUnusedDefinitions();
        if (parser.sections.isEmpty() || parser.sections.get(0).level() != 1) {
            throw new BadInputException(file.start(), NO_TITLE);
        }
        return parser.sections;
    }

    private void add(Node node) {
        if (node instanceof Heading heading) {
            addSection(heading);
        } else if (sections.isEmpty()) {
            if (!blockParser.parse(node).isEmpty()) {
                addError(node, NO_TITLE);
            }
        } else if (node instanceof FencedCodeBlock fenced) {
            addFenced(fenced, sections.get(sections.size() - 1));
        } else {
            sections.get(sections.size() - 1).addText(blockParser.parse(node));
        }
    }

    private void addSection(Heading heading) {
        MarkdownBlock.Paragraph words = MarkdownInlineParser.parseWords(file, heading);
        int length = words.plainText().length();
        if (length == 0 || length > MAX_TITLE_LENGTH) {
            addError(heading, "a heading needs from 1 to " + MAX_TITLE_LENGTH + " characters");
        } else if (heading.getLevel() <= 2 && length > MAX_SHOWN_TITLE_LENGTH) {
            file.warn(
                    heading,
                    "the end of this title may be cut off; use at most " + MAX_SHOWN_TITLE_LENGTH + " characters");
        }
        if (heading.getLevel() <= 2
                && words.spans().stream().anyMatch(span -> !span.link().isEmpty())) {
            file.warn(heading, "a title shows only the words of a link; move the link to the text");
        }
        sections.add(new MarkdownSection(new MarkdownBlock.Subheading(heading.getLevel(), words), file.errors()));
    }

    private void addFenced(FencedCodeBlock fenced, MarkdownSection section) {
        String typed = LessonBlockNames.nameOf(fenced);
        String name = LessonBlockNames.meantBy(typed).orElse("");
        if (fenced.getClosingFenceLength() == null) {
            addError(fenced, "this block is never closed");
            section.markIncomplete();
        } else if (name.isEmpty()) {
            section.addText(blockParser.parse(fenced));
        } else {
            if (!name.equals(typed)) {
                addError(fenced, SpellChecker.unknownWordMessage("block", typed, List.of(name)));
            } else if (fenced.getInfo().strip().contains(" ")) {
                addError(fenced, "write only '" + name + "' on this line, and the block's content on the lines below");
            }
            addLessonBlock(name, fenced, section);
        }
    }

    private void addLessonBlock(String name, FencedCodeBlock fenced, MarkdownSection section) {
        FilePosition at = file.positionOf(fenced);
        List<String> lines = fenced.getLiteral().replace('\u00a0', ' ').lines().toList();
        List<Row> rows = IntStream.range(0, lines.size())
                .filter(i -> !lines.get(i).isBlank())
                .mapToObj(i -> new Row(
                        new FilePosition(at.file(), at.line() + 1 + i, 1),
                        lines.get(i).stripTrailing()))
                .toList();
        if (rows.isEmpty() || rows.size() > MAX_BLOCK_LINES) {
            addError(fenced, "a block needs from 1 to " + MAX_BLOCK_LINES + " lines");
            section.markIncomplete();
        } else {
            section.addBlock(name, at, rows);
        }
    }

    private void addError(Node node, String reason) {
        file.errors().add(new BadInputException(file.positionOf(node), reason));
    }
}
