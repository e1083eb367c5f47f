package patternkeep.learn.lessons.model;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import patternkeep.io.BadInputException;
import patternkeep.io.ErrorCollector;
import patternkeep.io.FilePosition;
import patternkeep.learn.lessons.model.MarkdownBlock.Paragraph;
import patternkeep.script.lesson.LessonScriptRunner;
import patternkeep.script.lesson.ScriptSourceLines.Row;

/** Parsed Markdown: the text of a lesson or of an exercise. */
public record LessonText(List<MarkdownBlock> blocks) {
    public static final LessonText EMPTY = new LessonText(List.of());

    private static final Pattern BRACES = Pattern.compile("\\{([^{}]*)}");

    /** How a run of words looks. */
    public enum Style {
        STRONG,
        EMPHASIS,
        STRIKETHROUGH,
        CODE
    }

    /**
     * A run of words that look the same.
     *
     * @param link an http or https address, or empty if the words are not a link
     */
    public record Span(Set<Style> styles, String text, String link) {
        public Span(Style style, String text) {
            this(Set.of(style), text, "");
        }

        public static Span plain(String text) {
            return new Span(Set.of(), text, "");
        }

        public boolean has(Style style) {
            return styles.contains(style);
        }

        public Span with(Style style) {
            Set<Style> more = EnumSet.of(style);
            more.addAll(styles);
            return new Span(more, text, link);
        }

        public Span withText(String other) {
            return new Span(styles, other, link);
        }
    }

    public static LessonText of(String plain) {
        return of(List.of(Span.plain(plain)));
    }

    /** One paragraph. */
    public static LessonText of(List<Span> spans) {
        return new LessonText(List.of(Paragraph.of(spans)));
    }

    /** A copy with these words in bold at the start. */
    public LessonText withBoldPrefix(String words) {
        List<MarkdownBlock> all = new ArrayList<>(blocks);
        List<Span> spans = new ArrayList<>(List.of(new Span(Style.STRONG, words)));
        if (!isEmpty() && all.get(0) instanceof Paragraph first) {
            spans.addAll(first.spans());
            all.set(0, new Paragraph(first.position(), spans));
        } else {
            all.add(0, Paragraph.of(spans));
        }
        return new LessonText(all);
    }

    public boolean isEmpty() {
        return blocks.isEmpty();
    }

    /** Without its styles, on one line. */
    public String plainText() {
        return blocks.stream()
                .map(MarkdownBlock::plainText)
                .collect(Collectors.joining(" "))
                .replace('\n', ' ');
    }

    /** The spans of a text that is one line, such as an answer. */
    public List<Span> spans() {
        return blocks.stream()
                .flatMap(block -> block instanceof Paragraph paragraph
                        ? paragraph.spans().stream()
                        : Stream.of(Span.plain(block.plainText())))
                .toList();
    }

    /**
     * A copy with each expression in braces replaced by its value. Other braces stay, and so does all code, because
     * Java uses braces too. Every expression that fails is reported.
     */
    LessonText withValues(Function<Row, String> fill) {
        ErrorCollector errors = new ErrorCollector();
        Function<Row, String> fillOrCollect =
                row -> errors.get(() -> fillWithAdvice(row, fill)).orElse("");
        LessonText filled = map(paragraph -> paragraph.mapSpans(
                span -> span.has(Style.CODE) ? span : withValues(span, paragraph.position(), fillOrCollect)));
        errors.throwIfAny();
        return filled;
    }

    /** One unknown word in braces may be ordinary text. */
    private static String fillWithAdvice(Row braces, Function<Row, String> fill) {
        try {
            return fill.apply(braces);
        } catch (BadInputException error) {
            if (!braces.text().matches("\\{\\w+}") || error.reason().endsWith("?")) {
                throw error;
            }
            throw new BadInputException(
                    error.position(), error.reason() + "; to show the braces, write \\" + braces.text());
        }
    }

    private static Span withValues(Span span, FilePosition position, Function<Row, String> fill) {
        return span.withText(BRACES.matcher(span.text()).replaceAll(found -> {
            boolean isValue = found.group(1).matches("\\w+") || LessonScriptRunner.isExpression(found.group(1));
            return Matcher.quoteReplacement(isValue ? fill.apply(new Row(position, found.group())) : found.group());
        }));
    }

    LessonText mapText(UnaryOperator<String> change) {
        return map(paragraph -> paragraph.mapSpans(span -> span.withText(change.apply(span.text()))));
    }

    /** A copy in which all the words have this style too. */
    public LessonText with(Style style) {
        return map(paragraph -> paragraph.mapSpans(span -> span.with(style)));
    }

    LessonText map(UnaryOperator<Paragraph> change) {
        return new LessonText(blocks.stream().map(block -> block.map(change)).toList());
    }
}
