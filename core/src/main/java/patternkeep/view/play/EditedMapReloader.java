package patternkeep.view.play;

import java.util.Optional;
import patternkeep.level.Level;
import patternkeep.level.MapFileWatcher;
import patternkeep.view.ui.GameServices;

/** Watches a map file, so that the game can reload it each time it is saved. */
final class EditedMapReloader implements AutoCloseable {
    private final GameServices shell;
    private final MapFileWatcher map;
    private String errorNotice = "";

    EditedMapReloader(GameServices shell, MapFileWatcher map) {
        this.shell = shell;
        this.map = map;
        map.startWatching();
    }

    /** The map, if it was saved since the last call and is valid. An error is shown as a notice. */
    Optional<Level> takeEditedLevel() {
        MapFileWatcher.ReloadResult news = map.takeResult().orElse(null);
        if (news == null) {
            return Optional.empty();
        }
        // An error about the previous save no longer applies.
        shell.withdrawNotice(errorNotice);
        if (news instanceof MapFileWatcher.ReloadResult.Failed faulty) {
            errorNotice = faulty.message() + ". The map as it was plays on.";
            shell.showNotice(errorNotice);
        }
        return news instanceof MapFileWatcher.ReloadResult.Loaded sound ? Optional.of(sound.level()) : Optional.empty();
    }

    @Override
    public void close() {
        map.close();
    }
}
