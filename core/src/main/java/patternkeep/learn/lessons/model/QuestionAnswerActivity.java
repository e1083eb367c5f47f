package patternkeep.learn.lessons.model;

import java.util.List;
import patternkeep.learn.lessons.source.SourceExcerpt;

/** An activity: the learner opens questions, one at a time, and reads their answers. */
public record QuestionAnswerActivity(List<Note> notes) implements PageActivity {
    /** A question and its answer. */
    public record Note(String title, LessonText text, List<SourceExcerpt> sources) {}
}
