package patternkeep.view;

import java.util.List;
import patternkeep.io.UserFileReader;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.level.Level;
import patternkeep.level.LevelLoader;
import patternkeep.level.MapFileWatcher;
import patternkeep.replay.ReplayPlayback;
import patternkeep.replay.format.Recording;
import patternkeep.view.exercises.ExerciseScreen;
import patternkeep.view.lessons.LessonScreen;
import patternkeep.view.play.PlayScreen;
import patternkeep.view.replay.CarriedCodeQuestionScreen;
import patternkeep.view.replay.ReplayScreen;
import patternkeep.view.ui.GameServices;

/** Opens the first screen of the game. */
public interface StartScreenOpener {
    void open(GameServices services);

    static StartScreenOpener title() {
        return GameServices::showTitle;
    }

    static StartScreenOpener of(Level level) {
        return services -> services.screens().open(PlayScreen.begin(services, level));
    }

    /** Reads the level now, so that an error is thrown before a window opens. A map file reloads when it is saved. */
    static StartScreenOpener ofLevel(String nameOrFile) {
        if (LevelLoader.isNumber(nameOrFile)) {
            return of(LevelLoader.open(nameOrFile));
        }
        MapFileWatcher map = new MapFileWatcher(UserFileReader.pathOf(nameOrFile));
        Level level = map.read();
        return services -> services.screens().open(PlayScreen.begin(services, level, map));
    }

    /**
     * Reads the level now, so that an error is thrown before a window opens.
     *
     * @param foreignFiles the carried source files that the player must agree to run
     */
    static StartScreenOpener of(Recording recording, List<String> foreignFiles) {
        recording.requireCompleteIfClosed();
        if (!foreignFiles.isEmpty()) {
            recording.level();
            return services -> {
                services.showTitle();
                services.screens().open(new CarriedCodeQuestionScreen(services, recording, foreignFiles));
            };
        }
        ReplayPlayback replay = ReplayPlayback.prepareTrusted(recording);
        return services -> services.screens().open(new ReplayScreen(services, replay));
    }

    static StartScreenOpener of(Exercise exercise) {
        return services -> {
            services.showTitle();
            ExerciseScreen.open(services, exercise);
        };
    }

    static StartScreenOpener of(Lesson lesson) {
        return services -> {
            services.showTitle();
            services.screens().open(new LessonScreen(services, lesson));
        };
    }
}
