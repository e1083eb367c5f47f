package patternkeep.view.screens;

import java.util.Optional;
import patternkeep.tools.levels.Level;
import patternkeep.tools.levels.LiveMap;
import patternkeep.view.ui.Shell;

/** Brings each save of the map that is being edited into the game. */
final class Workbench implements AutoCloseable {
    private final Shell shell;
    private final LiveMap map;
    private String fault = "";

    Workbench(Shell shell, LiveMap map) {
        this.shell = shell;
        this.map = map;
        map.watch();
    }

    /** The map, if it has been saved since the last call and can be played. A fault becomes a notice. */
    Optional<Level> edited() {
        LiveMap.News news = map.take().orElse(null);
        if (news == null) {
            return Optional.empty();
        }
        // Whatever was wrong with the save before is no longer news.
        shell.withdraw(fault);
        if (news instanceof LiveMap.News.Faulty faulty) {
            fault = faulty.message() + ". The map as it was plays on.";
            shell.tell(fault);
        }
        return news instanceof LiveMap.News.Sound sound ? Optional.of(sound.level()) : Optional.empty();
    }

    @Override
    public void close() {
        map.close();
    }
}
