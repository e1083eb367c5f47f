package patternkeep.view.screens;

import patternkeep.tools.lessons.Lesson;
import patternkeep.tools.levels.Level;
import patternkeep.tools.replays.Replay;
import patternkeep.view.lessons.LessonPage;
import patternkeep.view.ui.Shell;

/** The page that the game opens on. */
public interface Opening {
    void open(Shell shell);

    static Opening title() {
        return shell -> shell.pages().open(new TitlePage(shell));
    }

    static Opening of(Level level) {
        return shell -> shell.pages().open(PlayPage.begin(shell, level));
    }

    static Opening of(Replay replay) {
        return shell -> shell.pages().open(new ReplayPage(shell, replay));
    }

    static Opening of(Lesson lesson) {
        return shell -> {
            title().open(shell);
            shell.pages().open(new LessonPage(shell, lesson));
        };
    }
}
