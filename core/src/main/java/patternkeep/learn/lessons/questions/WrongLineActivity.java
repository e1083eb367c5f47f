package patternkeep.learn.lessons.questions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import patternkeep.learn.lessons.model.AskedQuestion;
import patternkeep.learn.lessons.model.AskedQuestion.Choice;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.learn.lessons.model.QuestionActivity;
import patternkeep.learn.lessons.model.QuestionForm;
import patternkeep.learn.lessons.model.QuestionSetup;
import patternkeep.lens.LessonTracer;

/** A question: the learner picks the one line of some code that has a mistake. The code is never compiled or run. */
public record WrongLineActivity(QuestionSetup setup, List<Listing> listings) implements QuestionActivity {
    private static final LessonText NO_MISTAKE = LessonText.of("This line has no mistake.");

    /**
     * One form of the question. Lines count from 1.
     *
     * @param code without the author's marks
     * @param explanations the author's text for the wrong line, and for some of the others
     */
    public record Listing(LessonText prompt, List<String> code, int wrongLine, Map<Integer, LessonText> explanations) {
        /** A line that the author did not mark is no choice if it holds only brackets or a comment. */
        public boolean isChoice(int line) {
            return explanations.containsKey(line) || !code.get(line - 1).matches("[\\s{}();]*(//.*)?");
        }
    }

    @Override
    public int wordingCount() {
        return listings.size();
    }

    @Override
    public Optional<AskedQuestion> ask(LessonPage page, QuestionForm form, Random random, LessonTracer tracer) {
        Listing listing = listings.get(form.wording());
        AskedQuestionBuilder builder = new AskedQuestionBuilder(page, setup, form, listing.prompt());
        List<Choice> choices = IntStream.rangeClosed(1, listing.code().size())
                .filter(listing::isChoice)
                .mapToObj(line -> new Choice(
                        LessonText.of(listing.code().get(line - 1).strip()),
                        line == listing.wrongLine(),
                        builder.fill(listing.explanations().getOrDefault(line, NO_MISTAKE)),
                        line))
                .toList();
        return Optional.of(builder.withCode(listing.code()).build(AskedQuestion.AnswerMode.ONE_LINE_OF_CODE, choices));
    }
}
