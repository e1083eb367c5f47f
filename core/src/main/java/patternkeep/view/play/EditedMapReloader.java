package patternkeep.view.play;

import java.util.Optional;
import patternkeep.level.Level;
import patternkeep.level.MapFileWatcher;
import patternkeep.view.ui.GameServices;

/** Brings each save of the map that is being edited into the game. */
public final class EditedMapReloader implements AutoCloseable {
    private final GameServices shell;
    private final MapFileWatcher map;
    private String errorNotice = "";

    public EditedMapReloader(GameServices shell, MapFileWatcher map) {
        this.shell = shell;
        this.map = map;
        map.startWatching();
    }

    /** The map, if it has been saved since the last call and can be played. A fault becomes a notice. */
    Optional<Level> takeEditedLevel() {
        MapFileWatcher.ReloadResult news = map.takeResult().orElse(null);
        if (news == null) {
            return Optional.empty();
        }
        // Whatever was wrong with the save before is no longer news.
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
