package patternkeep.tools.lessons;

import java.util.List;

/** The learner opens short answers, one at a time. */
public record Notes(List<Note> notes) implements Activity {
    /** A question and its answer. */
    public record Note(String title, Prose text, List<Excerpt> sources) {}
}
