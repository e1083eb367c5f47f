package patternkeep.learn.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static patternkeep.learn.lessons.QuestionSample.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.learn.lessons.model.MasteryTestActivity;
import patternkeep.learn.lessons.model.QuestionForm;
import patternkeep.learn.lessons.questions.MasteryTestSession;
import patternkeep.learn.lessons.questions.QuestionHistory;

/** When a question's page is done, and when the test that gives mastery is passed. */
class PassingRulesTest {
    private final QuestionHistory history = new QuestionHistory();
    private final Random random = new Random(3);
    private final List<LessonPage> questions =
            ((MasteryTestActivity) page("Test").activity()).questions(QuestionSample.LESSON, page("Test"));

    private QuestionForm answer(LessonPage page, boolean right) {
        QuestionForm form = history.formsToAsk(page, random).get(0);
        history.recordAnswer(page, form, right);
        return form;
    }

    private LessonPage answerNext(MasteryTestSession session, boolean right) {
        LessonPage page = session.nextQuestion(random);
        answer(page, right);
        session.recordAnswer(right);
        return page;
    }

    @Test
    void aRightFirstAnswerFinishesThePage() {
        answer(page("Next call"), true);

        assertThat(history.rightAnswersNeeded(page("Next call"))).isZero();
    }

    @Test
    void afterAMissTwoFreshFormsMustBeRight() {
        LessonPage page = page("Next call");
        List<QuestionForm> asked = new ArrayList<>(List.of(answer(page, false), answer(page, true)));
        assertThat(history.rightAnswersNeeded(page)).isOne();

        asked.add(answer(page, true));
        assertThat(history.rightAnswersNeeded(page)).isZero();
        assertThat(asked).doesNotHaveDuplicates();
        assertThat(history.hasFreshForm(page)).isFalse();
    }

    @Test
    void aQuestionWithOneFormCanStillBeFinishedAfterAMiss() {
        answer(page("No roll"), false);
        assertThat(history.rightAnswersNeeded(page("No roll"))).isOne();

        answer(page("No roll"), true);
        assertThat(history.rightAnswersNeeded(page("No roll"))).isZero();
    }

    @Test
    void theTestDrawsFromItsOwnChapterAndItsPool() {
        assertThat(questions).hasSize(7).contains(page("Next call"), page("No roll"));
        assertThat(MasteryTestActivity.WITHOUT_POOL.questions(QuestionSample.LESSON, page("Test")))
                .hasSize(4);
        assertThat(new MasteryTestSession(questions.subList(0, 2), history, page -> false).hasEnoughQuestions())
                .isFalse();
    }

    @Test
    void aMissStartsTheCountAgainAndUnseenQuestionsComeFirst() {
        MasteryTestSession session = new MasteryTestSession(questions, history, page("Damage")::equals);
        List<LessonPage> asked = new ArrayList<>();
        List<Integer> streaks = new ArrayList<>();
        for (boolean right : List.of(false, true, true, false, true, true, true)) {
            assertThat(session.isPassed()).isFalse();
            asked.add(answerNext(session, right));
            streaks.add(session.streak());
        }

        assertThat(streaks).containsExactly(0, 1, 2, 0, 1, 2, 3);
        assertThat(session.isPassed()).isTrue();
        assertThat(asked).doesNotHaveDuplicates().endsWith(page("Damage"));
    }

    @Test
    void evenTheSmallestTestRepeatsNoQuestionInARowOrInAStreak() {
        MasteryTestSession session = new MasteryTestSession(questions.subList(0, 3), history, page -> false);
        LessonPage last = page("Test");
        for (int round = 0; round < 10; round++) {
            List<LessonPage> asked =
                    List.of(answerNext(session, true), answerNext(session, true), answerNext(session, false));
            assertThat(asked).doesNotHaveDuplicates().first().isNotEqualTo(last);
            last = asked.get(2);
        }
    }
}
