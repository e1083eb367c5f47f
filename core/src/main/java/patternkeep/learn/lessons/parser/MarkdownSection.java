package patternkeep.learn.lessons.parser;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.SpellChecker;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.script.lesson.ScriptSourceLines.Row;

/** A heading, with the paragraphs and the fenced blocks under it. The blocks are not parsed yet. */
final class MarkdownSection {
    private static final List<String> BLOCK_NAMES = List.of(
            "lesson",
            "scene",
            "run",
            "calls",
            "source",
            "classes",
            "steps",
            "predict",
            "choose",
            "next-call",
            "wrong-line",
            "test",
            "roles",
            "example",
            "exercise",
            "was",
            "cards",
            "challenge");
    private static final String NO_TITLE = "a lesson begins with its title, such as '# Observer'";
    private static final int MAX_TITLE_LENGTH = 60;
    private static final int MAX_BLOCK_LINES = 100;

    private final FilePosition position;
    private final int level;
    private final String title;
    private final List<LessonText.Paragraph> introduction = new ArrayList<>();
    private final List<LessonText.Paragraph> conclusion = new ArrayList<>();
    private final Map<String, Block> blocks = new LinkedHashMap<>();

    private record Block(FilePosition position, List<Row> rows) {}

    private MarkdownSection(FilePosition position, int level, String title) {
        this.position = position;
        this.level = level;
        this.title = title;
        if (title.isEmpty() || title.length() > MAX_TITLE_LENGTH) {
            throw error("a heading needs from 1 to " + MAX_TITLE_LENGTH + " characters");
        }
    }

    /** The first section is the lesson's title. */
    static List<MarkdownSection> parseAll(String file, String text) {
        List<MarkdownSection> sections = new ArrayList<>();
        for (Node block : MarkdownParser.parseBlocks(text)) {
            FilePosition position = MarkdownParser.positionOf(file, block);
            if (block instanceof Heading heading) {
                sections.add(new MarkdownSection(position, heading.getLevel(), MarkdownParser.title(heading)));
            } else if (sections.isEmpty()) {
                throw new BadInputException(position, NO_TITLE);
            } else {
                sections.get(sections.size() - 1).add(block, position);
            }
        }
        if (sections.isEmpty() || sections.get(0).level != 1) {
            throw new BadInputException(FilePosition.startOf(file), NO_TITLE);
        }
        return sections;
    }

    private void add(Node block, FilePosition at) {
        if (block instanceof FencedCodeBlock fenced) {
            addBlock(SpellChecker.normalise(fenced.getInfo().strip()), fenced, at);
        } else {
            MarkdownParser.addParagraphs(
                    at.file(), block, false, block instanceof BlockQuote ? conclusion : introduction);
        }
    }

    private void addBlock(String name, FencedCodeBlock fenced, FilePosition at) {
        if (!BLOCK_NAMES.contains(name)) {
            String advice = name.equals("java") || name.isEmpty() ? "; point at real code with a 'source' block" : "";
            throw new BadInputException(at, SpellChecker.unknownWordMessage("block", name, BLOCK_NAMES) + advice);
        }
        if (fenced.getClosingFenceLength() == null) {
            throw new BadInputException(at, "this block is never closed");
        }
        List<String> lines = fenced.getLiteral().lines().toList();
        List<Row> rows = IntStream.range(0, lines.size())
                .filter(i -> !lines.get(i).isBlank())
                .mapToObj(i -> new Row(
                        new FilePosition(at.file(), at.line() + 1 + i, 1),
                        lines.get(i).stripTrailing()))
                .toList();
        if (rows.isEmpty() || rows.size() > MAX_BLOCK_LINES) {
            throw new BadInputException(at, "a block needs from 1 to " + MAX_BLOCK_LINES + " lines");
        }
        if (blocks.putIfAbsent(name, new Block(at, rows)) != null) {
            throw new BadInputException(at, "there is already a '" + name + "' block under this heading");
        }
    }

    boolean has(String block) {
        return blocks.containsKey(block);
    }

    /** Removes the block, and returns its lines that are not blank. Returns none if there is no such block. */
    List<Row> take(String block) {
        Block taken = blocks.remove(block);
        return taken == null ? List.of() : taken.rows();
    }

    List<Row> takeWords(String block) {
        return take(block).stream()
                .flatMap(line -> LessonLineSplitter.words(line).stream())
                .toList();
    }

    List<Row> require(String block) {
        if (!has(block)) {
            throw error("a '" + block + "' block is needed under this heading");
        }
        return take(block);
    }

    /** An unused block is an error, because it would otherwise be ignored without a message. */
    void requireNoUnusedBlocks() {
        for (Map.Entry<String, Block> unused : blocks.entrySet()) {
            throw new BadInputException(
                    unused.getValue().position(), "a '" + unused.getKey() + "' block has no use here");
        }
    }

    BadInputException error(String reason) {
        return new BadInputException(position, reason);
    }

    FilePosition position() {
        return position;
    }

    int level() {
        return level;
    }

    String title() {
        return title;
    }

    LessonText introduction() {
        return new LessonText(List.copyOf(introduction));
    }

    LessonText conclusion() {
        return new LessonText(List.copyOf(conclusion));
    }

    /** All the text, quotes included, for a section that has no activity. */
    LessonText text() {
        return new LessonText(
                Stream.concat(introduction.stream(), conclusion.stream()).toList());
    }
}
