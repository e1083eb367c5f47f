package patternkeep.view;

import patternkeep.io.UserFileReader;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.level.Level;
import patternkeep.level.LevelLoader;
import patternkeep.level.MapFileWatcher;
import patternkeep.replay.Replay;
import patternkeep.view.lessons.LessonScreen;
import patternkeep.view.play.PlayScreen;
import patternkeep.view.play.ReplayScreen;
import patternkeep.view.play.TitleScreen;
import patternkeep.view.ui.GameServices;

/** Opens the first screen of the game. */
public interface StartScreenOpener {
    void open(GameServices shell);

    static StartScreenOpener title() {
        return shell -> shell.screens().open(new TitleScreen(shell));
    }

    static StartScreenOpener of(Level level) {
        return shell -> shell.screens().open(PlayScreen.begin(shell, level, TitleScreen.opener(shell)));
    }

    /** Reads the level now, so that an error is thrown before a window opens. A map file reloads when it is saved. */
    static StartScreenOpener ofLevel(String nameOrFile) {
        if (LevelLoader.isNumber(nameOrFile)) {
            return of(LevelLoader.open(nameOrFile));
        }
        MapFileWatcher map = new MapFileWatcher(UserFileReader.pathOf(nameOrFile));
        Level level = map.read();
        return shell -> shell.screens().open(PlayScreen.begin(shell, level, map, TitleScreen.opener(shell)));
    }

    static StartScreenOpener of(Replay replay) {
        return shell -> shell.screens().open(new ReplayScreen(shell, replay, TitleScreen.opener(shell)));
    }

    static StartScreenOpener of(Lesson lesson) {
        return shell -> {
            title().open(shell);
            shell.screens().open(new LessonScreen(shell, lesson));
        };
    }
}
