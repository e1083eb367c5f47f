package patternkeep.learn.lessons.model;

import java.util.List;
import patternkeep.learn.lessons.source.SourceExcerpt;

/** The learner opens short answers, one at a time. */
public record NoteList(List<Note> notes) implements PageActivity {
    /** A question and its answer. */
    public record Note(String title, LessonText text, List<SourceExcerpt> sources) {}
}
