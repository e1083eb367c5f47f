package patternkeep.learn.lessons.model;

import java.util.ArrayList;
import java.util.List;

/** Builds a text from values of a run. Nothing in a value is read as Markdown. */
public final class SentenceBuilder {
    private final List<LessonText.Span> spans = new ArrayList<>();

    public SentenceBuilder plain(String words) {
        spans.add(LessonText.Span.plain(words));
        return this;
    }

    public SentenceBuilder strong(String words) {
        spans.add(new LessonText.Span(LessonText.Style.STRONG, words));
        return this;
    }

    public SentenceBuilder code(String words) {
        spans.add(new LessonText.Span(LessonText.Style.CODE, words));
        return this;
    }

    /** Adds a text of one line, with its styles. */
    public SentenceBuilder text(LessonText text) {
        spans.addAll(text.spans());
        return this;
    }

    /** Adds the text, then a full stop unless it has one, then a space. */
    public SentenceBuilder sentence(LessonText text) {
        return text.isEmpty() ? this : text(text).plain(text.plainText().matches("(?s).*[.!?。！？]\\s*") ? " " : ". ");
    }

    public LessonText build() {
        return LessonText.of(spans);
    }
}
