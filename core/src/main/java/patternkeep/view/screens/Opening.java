package patternkeep.view.screens;

import patternkeep.tools.levels.Level;
import patternkeep.tools.replays.Replay;
import patternkeep.view.ui.Page;
import patternkeep.view.ui.Shell;

/** The page that the game opens on. */
public interface Opening {
    Page open(Shell shell);

    static Opening title() {
        return TitlePage::new;
    }

    static Opening of(Level level) {
        return shell -> PlayPage.begin(shell, level);
    }

    static Opening of(Replay replay) {
        return shell -> new ReplayPage(shell, replay);
    }
}
