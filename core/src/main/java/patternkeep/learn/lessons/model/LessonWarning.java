package patternkeep.learn.lessons.model;

import patternkeep.io.FilePosition;
import patternkeep.io.PrintableText;

/** A part of a lesson that is not shown as its author probably meant. The lesson still opens. */
public record LessonWarning(FilePosition position, String reason) {
    public String message() {
        return PrintableText.escape(position + ": warning: " + reason);
    }
}
