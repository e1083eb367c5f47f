package patternkeep.learn.lessons.questions;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import patternkeep.learn.lessons.model.AskedQuestion;
import patternkeep.learn.lessons.model.AskedQuestion.Choice;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.learn.lessons.model.MarkdownBlock;
import patternkeep.learn.lessons.model.SentenceBuilder;

/** Writes what a learner reads after answering a question. */
public final class AnswerExplainer {
    private AnswerExplainer() {}

    /** One text for each mistake, with its reason. If the answer is right, there are none. */
    public static List<LessonText> explainMistakes(AskedQuestion question, Collection<Choice> chosen) {
        boolean several = question.mode() == AskedQuestion.AnswerMode.ALL_RIGHT_CHOICES;
        return question.mistakesIn(chosen).stream()
                .filter(choice -> several || !choice.correct())
                .map(choice -> explain(choice.correct() ? "× You left out:" : "× Wrong answer:", choice))
                .toList();
    }

    /** Names the right answers. If there is only one, its reason follows. */
    public static LessonText explainRightAnswer(String heading, AskedQuestion question) {
        List<Choice> right = question.rightChoices();
        if (right.size() == 1) {
            return explain(heading, right.get(0));
        }
        List<MarkdownBlock> lines =
                new ArrayList<>(LessonText.EMPTY.withBoldPrefix(heading).blocks());
        right.forEach(choice -> lines.addAll(
                new SentenceBuilder().plain("✓ ").text(choice.text()).build().blocks()));
        return new LessonText(lines);
    }

    /** The heading, the choice and its reason. */
    public static LessonText explain(String heading, Choice choice) {
        LessonText name = choice.line() > 0 ? LessonText.of("Line " + choice.line()) : choice.text();
        return new SentenceBuilder()
                .strong(heading)
                .plain(" ")
                .sentence(name)
                .text(choice.explanation())
                .build();
    }
}
