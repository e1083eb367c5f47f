package patternkeep.view.lens;

import patternkeep.rules.DesignPattern;
import patternkeep.view.ui.GameServices;

/** Opens a pattern's lesson over the lens. It is an interface because the lessons already depend on the lens. */
public interface PatternLessonOpener {
    /** {@code closeLens} is for a learner who goes from the lesson straight back to the game. */
    void openLesson(GameServices services, DesignPattern pattern, Runnable closeLens);
}
