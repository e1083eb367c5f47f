package patternkeep.learn.lessons.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import patternkeep.io.FilePosition;
import patternkeep.script.lesson.SourceBlock;

/** A lesson's text. It is only ever words in three styles, whatever markup its file held. */
public record LessonText(List<Paragraph> paragraphs) {
    static final LessonText EMPTY = new LessonText(List.of());

    /** How a run of words looks. */
    public enum Style {
        PLAIN,
        STRONG,
        CODE
    }

    /** A run of words in one style. */
    public record Span(Style style, String text) {}

    /** A paragraph, or an item of a list. */
    public record Paragraph(FilePosition place, boolean listItem, List<Span> spans) {}

    public static LessonText of(String plain) {
        return new LessonText(
                List.of(new Paragraph(FilePosition.startOf(""), false, List.of(new Span(Style.PLAIN, plain)))));
    }

    /** With a few strong words in front. */
    public LessonText withBoldPrefix(String words) {
        List<Paragraph> all = new ArrayList<>((isEmpty() ? of("") : this).paragraphs());
        List<Span> spans = new ArrayList<>(all.get(0).spans());
        spans.add(0, new Span(Style.STRONG, words));
        all.set(0, new Paragraph(all.get(0).place(), false, spans));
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

    /** With values in place of what stands in braces. Code is left alone, since Java has braces of its own. */
    LessonText withValues(Function<SourceBlock.Row, String> fill) {
        return map((place, span) ->
                span.style() == Style.CODE ? span.text() : fill.apply(new SourceBlock.Row(place, span.text())));
    }

    LessonText mapText(UnaryOperator<String> change) {
        return map((place, span) -> change.apply(span.text()));
    }

    private LessonText map(BiFunction<FilePosition, Span, String> change) {
        List<Paragraph> changed = new ArrayList<>();
        for (Paragraph paragraph : paragraphs) {
            List<Span> spans = paragraph.spans().stream()
                    .map(span -> new Span(span.style(), change.apply(paragraph.place(), span)))
                    .toList();
            changed.add(new Paragraph(paragraph.place(), paragraph.listItem(), spans));
        }
        return new LessonText(changed);
    }
}
