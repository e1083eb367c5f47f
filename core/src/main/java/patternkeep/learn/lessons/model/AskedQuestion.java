package patternkeep.learn.lessons.model;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import patternkeep.lens.trace.TraceCursor;

/**
 * One form of a question, ready to show.
 *
 * @param introduction the page's text
 * @param prompt the text that only this form has. It may be empty
 * @param code the lines of Java that only this form has. There may be none
 * @param conclusion shown after a right answer
 * @param run absent if the page has no {@code run} block
 */
public record AskedQuestion(
        QuestionForm form,
        LessonText introduction,
        LessonText prompt,
        List<String> code,
        AnswerMode mode,
        List<Choice> choices,
        LessonText conclusion,
        Optional<Run> run) {
    /** How the learner answers. */
    public enum AnswerMode {
        ONE_CHOICE,
        ALL_RIGHT_CHOICES,
        ONE_LINE_OF_CODE
    }

    /**
     * An answer that the learner can choose.
     *
     * @param explanation may be empty for a right answer
     * @param line the line of the code that this choice is, counted from 1. For other choices it is 0
     */
    public record Choice(LessonText text, boolean correct, LessonText explanation, int line) {
        public Choice(LessonText text, boolean correct, LessonText explanation) {
            this(text, correct, explanation, 0);
        }
    }

    /**
     * The run that a question is about. It is finished already: show it only after the learner answers.
     *
     * @param steps the author's explanation. It may be empty
     * @param stop the position in the whole trace that the question asks about, if there is one
     */
    public record Run(
            PageScript script,
            RecordedLessonScriptRun recorded,
            List<CodeWalkthroughActivity.Step> steps,
            Optional<TraceCursor> stop) {}

    /** The introduction, and then the prompt. */
    public LessonText text() {
        return new LessonText(Stream.concat(introduction.blocks().stream(), prompt.blocks().stream())
                .toList());
    }

    public List<Choice> rightChoices() {
        return choices.stream().filter(Choice::correct).toList();
    }

    /** The right choices as plain text. */
    public String answer() {
        return rightChoices().stream().map(choice -> choice.text().plainText()).collect(Collectors.joining("; "));
    }

    /** The wrong choices that were chosen, and the right ones that were not. The answer is right if there are none. */
    public List<Choice> mistakesIn(Collection<Choice> chosen) {
        return choices.stream()
                .filter(choice -> choice.correct() != chosen.contains(choice))
                .toList();
    }
}
