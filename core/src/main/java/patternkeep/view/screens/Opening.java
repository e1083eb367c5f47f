package patternkeep.view.screens;

import java.util.Optional;
import patternkeep.tools.lessons.Lesson;
import patternkeep.tools.levels.Level;
import patternkeep.tools.levels.Levels;
import patternkeep.tools.levels.LiveMap;
import patternkeep.tools.replays.Replay;
import patternkeep.tools.text.UserFile;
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

    /** Reads the level now, so that a fault in it is thrown before a window opens. A file is reloaded when it is saved. */
    static Opening ofLevel(String nameOrFile) {
        if (Levels.isNumber(nameOrFile)) {
            return of(Levels.open(nameOrFile));
        }
        LiveMap map = new LiveMap(UserFile.pathOf(nameOrFile));
        Level level = map.read();
        return shell -> shell.pages().open(PlayPage.begin(shell, level, Optional.of(new Workbench(shell, map))));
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
