package patternkeep.view.lessons.progress;

import com.badlogic.gdx.graphics.Color;
import patternkeep.learn.lessons.LessonMastery;
import patternkeep.view.art.Colours;

/** The words and colours for a lesson's status. Each status also has its own sign, so none depends on colour. */
public final class MasteryText {
    private MasteryText() {}

    public static String status(LessonMastery mastery) {
        return switch (mastery.status()) {
            case NOT_STARTED -> "Not started";
            case STARTED -> "Started";
            case READ -> "✓ Read";
            case MASTERED -> "★ Mastered";
        };
    }

    public static Color colour(LessonMastery mastery) {
        return switch (mastery.status()) {
            case NOT_STARTED -> Colours.MIST;
            case STARTED -> Colours.CHALK;
            case READ -> Colours.MOSS;
            case MASTERED -> Colours.GOLD;
        };
    }

    /** Short enough for a tile of the map. Empty if nothing is needed. */
    public static String stillNeeded(LessonMastery mastery) {
        if (mastery.needsTest()) {
            return mastery.needsExercise() ? "To master: test and exercise" : "To master: the test";
        }
        return mastery.needsExercise() ? "To master: the exercise" : "";
    }

    /** The status, and what is still needed, in whole sentences. */
    public static String describe(LessonMastery mastery) {
        if (mastery.isMastered()) {
            return "★ You have mastered this lesson.";
        }
        String read = mastery.isRead() ? "✓ You have read this lesson. " : "";
        if (mastery.needsTest()) {
            return read + "To master this lesson, pass its test"
                    + (mastery.needsExercise() ? " and its exercise." : ".");
        }
        return read
                + (mastery.needsExercise()
                        ? "You passed the test. To master this lesson, pass its exercise."
                        : "This lesson has no test.");
    }
}
