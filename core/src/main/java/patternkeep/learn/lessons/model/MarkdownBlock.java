package patternkeep.learn.lessons.model;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import patternkeep.io.FilePosition;
import patternkeep.learn.lessons.model.LessonText.Span;
import patternkeep.learn.lessons.model.LessonText.Style;
import patternkeep.learn.lessons.pictures.LessonPicture;

/** One block of a {@link LessonText}. */
public sealed interface MarkdownBlock {
    /** The words, without their styles. */
    String plainText();

    /** A copy in which every paragraph is changed, at any depth. Code counts as a paragraph of one span. */
    MarkdownBlock map(UnaryOperator<Paragraph> change);

    /** Words that are wrapped to the width. A line end in a span starts a new line. */
    record Paragraph(FilePosition position, List<Span> spans) implements MarkdownBlock {
        /** For words that come from the game, and not from a file. */
        public static Paragraph of(List<Span> spans) {
            return new Paragraph(FilePosition.startOf(""), List.copyOf(spans));
        }

        @Override
        public String plainText() {
            return spans.stream().map(Span::text).collect(Collectors.joining());
        }

        @Override
        public Paragraph map(UnaryOperator<Paragraph> change) {
            return change.apply(this);
        }

        public Paragraph mapSpans(UnaryOperator<Span> change) {
            return new Paragraph(position, spans.stream().map(change).toList());
        }
    }

    /** A heading inside a text. Its level is its number of {@code #} signs. */
    record Subheading(int level, Paragraph words) implements MarkdownBlock {
        @Override
        public String plainText() {
            return words.plainText();
        }

        @Override
        public Subheading map(UnaryOperator<Paragraph> change) {
            return new Subheading(level, change.apply(words));
        }
    }

    /** Lines of code. The language is in lower case, and empty if the author named none. */
    record CodeBlock(String language, String code) implements MarkdownBlock {
        /** Code without a language counts as Java if it has Java's punctuation. */
        public boolean isJava() {
            return language.equals("java") || (language.isEmpty() && (code.contains(";") || code.contains("{")));
        }

        @Override
        public String plainText() {
            return code;
        }

        @Override
        public CodeBlock map(UnaryOperator<Paragraph> change) {
            return new CodeBlock(
                    language,
                    change.apply(Paragraph.of(List.of(new Span(Style.CODE, code))))
                            .plainText());
        }
    }

    /** A list. It has bullets if it has no first number. */
    record ItemList(OptionalInt firstNumber, List<LessonText> items) implements MarkdownBlock {
        @Override
        public String plainText() {
            return items.stream().map(LessonText::plainText).collect(Collectors.joining(" "));
        }

        @Override
        public ItemList map(UnaryOperator<Paragraph> change) {
            return new ItemList(
                    firstNumber, items.stream().map(item -> item.map(change)).toList());
        }
    }

    /** A quote that is shown in its place. */
    record Quote(LessonText text) implements MarkdownBlock {
        @Override
        public String plainText() {
            return text.plainText();
        }

        @Override
        public Quote map(UnaryOperator<Paragraph> change) {
            return new Quote(text.map(change));
        }
    }

    /** A table. The first row is the header, and each row has one cell for each column. */
    record TextTable(List<ColumnAlignment> columns, List<List<LessonText>> rows) implements MarkdownBlock {
        @Override
        public String plainText() {
            return rows.stream()
                    .flatMap(List::stream)
                    .map(LessonText::plainText)
                    .collect(Collectors.joining(" "));
        }

        @Override
        public TextTable map(UnaryOperator<Paragraph> change) {
            return new TextTable(
                    columns,
                    rows.stream()
                            .map(row ->
                                    row.stream().map(cell -> cell.map(change)).toList())
                            .toList());
        }
    }

    /** Where the text stands in the cells of a table's column. */
    enum ColumnAlignment {
        LEFT,
        CENTRE,
        RIGHT
    }

    /** A picture. Its description is its alternative text, which is shown under it. */
    record Picture(LessonPicture file, String description) implements MarkdownBlock {
        @Override
        public String plainText() {
            return description;
        }

        @Override
        public Picture map(UnaryOperator<Paragraph> change) {
            return this;
        }
    }

    /** A line across the text. */
    record HorizontalRule() implements MarkdownBlock {
        @Override
        public String plainText() {
            return "";
        }

        @Override
        public HorizontalRule map(UnaryOperator<Paragraph> change) {
            return this;
        }
    }
}
