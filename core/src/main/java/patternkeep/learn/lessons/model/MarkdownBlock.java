package patternkeep.learn.lessons.model;

import java.util.List;
import patternkeep.io.FilePosition;

/**
 * A paragraph, a heading or a block of code, in a text such as an exercise's statement.
 *
 * @param depth how many lists and quotes it is inside
 * @param marker a bullet or a number, if it begins an item of a list. Otherwise empty
 * @param spans a block of code is one span, with its line ends
 */
public record MarkdownBlock(Kind kind, int depth, String marker, List<LessonText.Span> spans) {
    /** How a block is shown. */
    public enum Kind {
        PARAGRAPH,
        HEADING,
        JAVA_CODE,
        /** Shown line by line in a fixed-width font, without the colours of Java. */
        PREFORMATTED
    }

    public LessonText text() {
        return new LessonText(List.of(new LessonText.Paragraph(FilePosition.startOf(""), false, spans)));
    }
}
