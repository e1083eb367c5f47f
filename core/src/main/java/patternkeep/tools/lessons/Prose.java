package patternkeep.tools.lessons;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import patternkeep.tools.console.Passage;
import patternkeep.tools.text.Place;

/** A lesson's text. It is only ever words in three styles, whatever markup its file held. */
public record Prose(List<Paragraph> paragraphs) {
    static final Prose EMPTY = new Prose(List.of());

    /** How a run of words looks. */
    public enum Style {
        PLAIN,
        STRONG,
        CODE
    }

    /** A run of words in one style. */
    public record Span(Style style, String text) {}

    /** A paragraph, or an item of a list. */
    public record Paragraph(Place place, boolean item, List<Span> spans) {}

    public static Prose of(String plain) {
        return new Prose(List.of(new Paragraph(Place.startOf(""), false, List.of(new Span(Style.PLAIN, plain)))));
    }

    /** With a few strong words in front. */
    public Prose headed(String words) {
        List<Paragraph> all = new ArrayList<>((isEmpty() ? of("") : this).paragraphs());
        List<Span> spans = new ArrayList<>(all.get(0).spans());
        spans.add(0, new Span(Style.STRONG, words));
        all.set(0, new Paragraph(all.get(0).place(), false, spans));
        return new Prose(all);
    }

    public boolean isEmpty() {
        return paragraphs.isEmpty();
    }

    /** Without its styles, on one line. */
    public String plain() {
        return paragraphs.stream()
                .map(paragraph -> paragraph.spans().stream().map(Span::text).collect(Collectors.joining()))
                .collect(Collectors.joining(" "));
    }

    /** With values in place of what stands in braces. Code is left alone, since Java has braces of its own. */
    Prose filled(Function<Passage.Row, String> fill) {
        return map((place, span) ->
                span.style() == Style.CODE ? span.text() : fill.apply(new Passage.Row(place, span.text())));
    }

    Prose rewritten(UnaryOperator<String> change) {
        return map((place, span) -> change.apply(span.text()));
    }

    private Prose map(BiFunction<Place, Span, String> change) {
        List<Paragraph> changed = new ArrayList<>();
        for (Paragraph paragraph : paragraphs) {
            List<Span> spans = paragraph.spans().stream()
                    .map(span -> new Span(span.style(), change.apply(paragraph.place(), span)))
                    .toList();
            changed.add(new Paragraph(paragraph.place(), paragraph.item(), spans));
        }
        return new Prose(changed);
    }
}
