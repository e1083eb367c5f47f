package patternkeep.learn.lessons.questions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import patternkeep.learn.lessons.model.LessonPage;

/** One sitting of the test that gives mastery. It chooses the questions, and counts the right answers in a row. */
public final class MasteryTestSession {
    public static final int STREAK_TO_PASS = 3;

    private final List<LessonPage> questions;
    private final QuestionHistory history;
    private final Predicate<LessonPage> answeredEarlier;
    private final List<LessonPage> streak = new ArrayList<>();
    private @Nullable LessonPage current;

    /** {@code answeredEarlier} tells which questions the stored progress has, because the history does not last. */
    public MasteryTestSession(
            List<LessonPage> questions, QuestionHistory history, Predicate<LessonPage> answeredEarlier) {
        this.questions = questions;
        this.history = history;
        this.answeredEarlier = answeredEarlier;
    }

    public boolean hasEnoughQuestions() {
        return questions.size() >= STREAK_TO_PASS;
    }

    /** A question with a fresh form comes first, and of those the one that was seen longest ago. */
    public LessonPage nextQuestion(Random random) {
        List<LessonPage> candidates = new ArrayList<>(questions);
        candidates.removeIf(page -> page.equals(current) || streak.contains(page));
        Collections.shuffle(candidates, random);
        LessonPage next = Collections.min(
                candidates,
                Comparator.<LessonPage, Boolean>comparing(page -> !history.hasFreshForm(page))
                        .thenComparingInt(history::lastShown)
                        .thenComparing(answeredEarlier::test));
        history.recordShown(next);
        current = next;
        return next;
    }

    /** A wrong answer starts the count again. */
    public void recordAnswer(boolean right) {
        if (right) {
            streak.add(Objects.requireNonNull(current, "no question was asked"));
        } else {
            streak.clear();
        }
    }

    public int streak() {
        return streak.size();
    }

    public boolean isPassed() {
        return streak() >= STREAK_TO_PASS;
    }
}
