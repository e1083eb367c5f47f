package patternkeep.view.play;

import java.util.Optional;
import patternkeep.level.Level;
import patternkeep.level.MapFileWatcher;
import patternkeep.view.ui.GameServices;

/** Watches a map file, so that the game can reload it each time it is saved. */
final class EditedMapReloader {
    private final GameServices services;
    private final MapFileWatcher map;
    private String errorNotice = "";

    EditedMapReloader(GameServices services, MapFileWatcher map) {
        this.services = services;
        this.map = map;
        map.startWatching();
    }

    /** The map, if it was saved since the last call and is valid. An error is shown as a notice. */
    Optional<Level> takeEditedLevel() {
        MapFileWatcher.ReloadResult change = map.takeResult().orElse(null);
        if (change == null) {
            return Optional.empty();
        }
        // An error about the previous save no longer applies.
        services.withdrawNotice(errorNotice);
        if (change instanceof MapFileWatcher.ReloadResult.Failed failed) {
            errorNotice = failed.message() + ". The game still uses the old map.";
            services.showNotice(errorNotice);
        }
        return change instanceof MapFileWatcher.ReloadResult.Loaded loaded
                ? Optional.of(loaded.level())
                : Optional.empty();
    }

    void close() {
        map.close();
    }
}
