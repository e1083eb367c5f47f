package patternkeep.learn.lessons.model;

import java.util.List;
import patternkeep.io.FilePosition;
import patternkeep.learn.lessons.source.SourceExcerpt;

/**
 * The parts of a question's page that do not depend on the kind of question.
 *
 * @param position where an error in the question as a whole is reported
 * @param script its scene and its run may be empty
 * @param steps the author's explanation of the run, for a learner who answers wrongly. It may be empty
 */
public record QuestionSetup(
        FilePosition position,
        PageScript script,
        List<SourceExcerpt> sources,
        List<RandomVariable> variables,
        List<CodeWalkthroughActivity.Step> steps) {
    /** {@code $name} in the page's scripts and text becomes one of the values. */
    public record RandomVariable(String name, List<String> values) {}

    public boolean hasScript() {
        return !script.scene().rows().isEmpty() || !script.run().rows().isEmpty();
    }
}
