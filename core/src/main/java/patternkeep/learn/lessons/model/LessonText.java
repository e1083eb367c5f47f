package patternkeep.learn.lessons.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import patternkeep.io.FilePosition;
import patternkeep.script.lesson.ScriptSourceLines.Row;

/** A lesson's text: paragraphs of words in three styles. Any other markup in the file is dropped. */
public record LessonText(List<Paragraph> paragraphs) {
    public static final LessonText EMPTY = new LessonText(List.of());

    /** How a run of words looks. */
    public enum Style {
        PLAIN,
        STRONG,
        CODE
    }

    /** A run of words in one style. */
    public record Span(Style style, String text) {}

    /** A paragraph, or an item of a list. */
    public record Paragraph(FilePosition position, boolean listItem, List<Span> spans) {}

    public static LessonText of(String plain) {
        return new LessonText(
                List.of(new Paragraph(FilePosition.startOf(""), false, List.of(new Span(Style.PLAIN, plain)))));
    }

    /** A copy with these words in bold at the start. */
    public LessonText withBoldPrefix(String words) {
        List<Paragraph> all = new ArrayList<>((isEmpty() ? of("") : this).paragraphs());
        List<Span> spans = new ArrayList<>(all.get(0).spans());
        spans.add(0, new Span(Style.STRONG, words));
        all.set(0, new Paragraph(all.get(0).position(), false, spans));
        return new LessonText(all);
    }

    public boolean isEmpty() {
        return paragraphs.isEmpty();
    }

    /** Without its styles, on one line. */
    public String plainText() {
        return paragraphs.stream()
                .map(paragraph -> paragraph.spans().stream().map(Span::text).collect(Collectors.joining()))
                .collect(Collectors.joining(" "));
    }

    /** A copy with each expression in braces replaced by its value. Code is skipped, because Java uses braces too. */
    LessonText withValues(Function<Row, String> fill) {
        return map((position, span) ->
                span.style() == Style.CODE ? span.text() : fill.apply(new Row(position, span.text())));
    }

    LessonText mapText(UnaryOperator<String> change) {
        return map((position, span) -> change.apply(span.text()));
    }

    private LessonText map(BiFunction<FilePosition, Span, String> change) {
        List<Paragraph> changed = new ArrayList<>();
        for (Paragraph paragraph : paragraphs) {
            List<Span> spans = paragraph.spans().stream()
                    .map(span -> new Span(span.style(), change.apply(paragraph.position(), span)))
                    .toList();
            changed.add(new Paragraph(paragraph.position(), paragraph.listItem(), spans));
        }
        return new LessonText(changed);
    }
}
