package patternkeep.learn.lessons.questions;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.learn.lessons.model.QuestionActivity;
import patternkeep.learn.lessons.model.QuestionForm;

/** Which forms of a lesson's questions the learner has answered since the game started, and in which order. */
public final class QuestionHistory {
    /** After a wrong answer, one right answer could be a second guess. */
    private static final int RIGHT_ANSWERS_AFTER_A_MISS = 2;

    private static final int NEVER = 0;

    private final Map<String, PageHistory> byTitle = new HashMap<>();
    private int clock = NEVER;

    private static final class PageHistory {
        private final Map<QuestionForm, Integer> usedAt = new HashMap<>();
        private final Map<Integer, Integer> wordingUsedAt = new HashMap<>();
        private int seenAt = NEVER;
        private int rightAnswersNeeded = 1;
    }

    private PageHistory of(LessonPage page) {
        return byTitle.computeIfAbsent(page.title(), title -> new PageHistory());
    }

    /** The forms to try, best first: those that were never answered, and then those answered longest ago. */
    public List<QuestionForm> formsToAsk(LessonPage page, Random random) {
        PageHistory history = of(page);
        return ((QuestionActivity) page.activity())
                .forms(random).stream()
                        .sorted(Comparator.<QuestionForm>comparingInt(form -> history.usedAt.getOrDefault(form, NEVER))
                                .thenComparingInt(form -> history.wordingUsedAt.getOrDefault(form.wording(), NEVER)))
                        .toList();
    }

    public boolean hasFreshForm(LessonPage page) {
        // The seed is fixed, so that two calls agree.
        return !of(page).usedAt.containsKey(formsToAsk(page, new Random(0)).get(0));
    }

    public void recordShown(LessonPage page) {
        of(page).seenAt = ++clock;
    }

    /** A later time is a larger number. It is 0 if the page's question was never shown. */
    int lastShown(LessonPage page) {
        return of(page).seenAt;
    }

    public void recordAnswer(LessonPage page, QuestionForm form, boolean right) {
        PageHistory history = of(page);
        history.usedAt.put(form, ++clock);
        history.wordingUsedAt.put(form.wording(), clock);
        if (!right) {
            history.rightAnswersNeeded = hasFreshForm(page) ? RIGHT_ANSWERS_AFTER_A_MISS : 1;
        } else {
            history.rightAnswersNeeded = hasFreshForm(page) ? Math.max(0, history.rightAnswersNeeded - 1) : 0;
        }
    }

    /** How many more right answers in a row finish the page: one at first, and two after a miss if fresh forms are left. */
    public int rightAnswersNeeded(LessonPage page) {
        return of(page).rightAnswersNeeded;
    }
}
