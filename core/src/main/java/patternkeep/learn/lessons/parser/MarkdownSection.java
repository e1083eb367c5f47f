package patternkeep.learn.lessons.parser;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import patternkeep.io.BadInputException;
import patternkeep.io.ErrorCollector;
import patternkeep.io.FilePosition;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.learn.lessons.model.MarkdownBlock;
import patternkeep.script.lesson.ScriptSourceLines.Row;

/** A heading, with the text and the lesson's blocks under it. The blocks are not parsed yet. */
final class MarkdownSection {
    private final MarkdownBlock.Subheading heading;
    private final ErrorCollector errors;
    private final List<MarkdownBlock> text = new ArrayList<>();
    private final Map<String, Block> blocks = new LinkedHashMap<>();
    private boolean complete = true;

    private record Block(FilePosition position, List<Row> rows) {}

    MarkdownSection(MarkdownBlock.Subheading heading, ErrorCollector errors) {
        this.heading = heading;
        this.errors = errors;
    }

    void addText(List<MarkdownBlock> more) {
        text.addAll(more);
    }

    void addBlock(String name, FilePosition at, List<Row> rows) {
        Block first = blocks.putIfAbsent(name, new Block(at, rows));
        if (first != null && name.equals("source")) {
            blocks.put(
                    name,
                    new Block(
                            first.position(),
                            Stream.concat(first.rows().stream(), rows.stream()).toList()));
        } else if (first != null) {
            errors.add(new BadInputException(
                    at, "there is already a '" + name + "' block on this page; begin another page with '## Title'"));
        }
    }

    /** Makes a deeper section a part of this one. Its heading becomes a heading in the text. */
    void append(MarkdownSection deeper) {
        text.add(deeper.heading);
        text.addAll(deeper.text);
        deeper.blocks.forEach((name, block) -> addBlock(name, block.position(), block.rows()));
        complete &= deeper.complete;
    }

    /** For a section with a block that could not be read. Parsing it would report errors that are not real. */
    void markIncomplete() {
        complete = false;
    }

    boolean isComplete() {
        return complete;
    }

    boolean has(String block) {
        return blocks.containsKey(block);
    }

    /** Whether it has no blocks but these. */
    boolean hasOnly(String... names) {
        return List.of(names).containsAll(blocks.keySet());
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

    /** Parses each row. A row with an error is reported and left out. */
    <T> List<T> parseEach(List<Row> rows, Function<Row, T> parse) {
        return rows.stream()
                .flatMap(row -> errors.get(() -> parse.apply(row)).stream())
                .toList();
    }

    /** An unused block is an error, because it would otherwise be ignored without a message. */
    void reportUnusedBlocks() {
        blocks.forEach((name, block) ->
                errors.add(new BadInputException(block.position(), "a '" + name + "' block has no use here")));
    }

    BadInputException error(String reason) {
        return new BadInputException(position(), reason);
    }

    FilePosition position() {
        return heading.words().position();
    }

    int level() {
        return heading.level();
    }

    String title() {
        return heading.plainText().replace('\n', ' ');
    }

    /** The text without its quotes. */
    LessonText introduction() {
        return new LessonText(text.stream()
                .filter(block -> !(block instanceof MarkdownBlock.Quote))
                .toList());
    }

    /** The content of the quotes. */
    LessonText conclusion() {
        return new LessonText(text.stream()
                .flatMap(block ->
                        block instanceof MarkdownBlock.Quote quote ? quote.text().blocks().stream() : Stream.empty())
                .toList());
    }

    /** All the text with the quotes in their places, for a section that has no activity. */
    LessonText text() {
        return new LessonText(List.copyOf(text));
    }
}
