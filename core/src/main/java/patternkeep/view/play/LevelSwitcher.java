package patternkeep.view.play;

import java.util.Optional;
import patternkeep.campaign.Campaign;
import patternkeep.campaign.saves.PlaySession;
import patternkeep.campaign.summary.LevelSummary;
import patternkeep.io.PrintableText;
import patternkeep.level.Level;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.upgrades.Boon;
import patternkeep.rules.upgrades.Progress;
import patternkeep.view.ui.GameServices;

/** Leaves the level that is being played: for the same level again, the next one, the ending or the title screen. */
record LevelSwitcher(GameServices services, PlaySession session, Optional<EditedMapReloader> mapReloader) {
    void restart() {
        switchTo(session.level(), session.mapRunner().restarted(PlayScreen.randomSeed()));
    }

    /** Applies the reward for winning this level, and starts the next. */
    void startNextLevel(LevelSummary summary, Boon boon) {
        session.finish(summary, boon);
        services.speaker().play("boon");
        Level next = Campaign.levelAfter(session.level());
        switchTo(next, session.mapRunner().followedBy(next.plan(), PlayScreen.randomSeed()));
    }

    /** The last level stays unfinished in its save, so that Continue leads to the ending again. */
    void showEnding(LevelSummary summary) {
        Progress progress = session.mapRunner().player().progress();
        session.close();
        services.screens()
                .replaceAll(new EndingScreen(services, progress.totals().plus(summary.totals()), progress.points()));
    }

    PlayScreen switchTo(Level level, MapLevelRunner next) {
        // A user's class in the map may fail here. This level must then stay open.
        next.world();
        PlaySession nextSession = session.beginNext(level, next);
        PlayScreen screen = new PlayScreen(services, nextSession, mapReloader);
        services.screens().replaceAll(screen);
        services.log("began " + PrintableText.escape(level.title()));
        return screen;
    }

    void quitToTitle() {
        services.log("left with checksum " + session.mapRunner().world().save().checksum());
        // Close it first, so that the title screen can offer its save.
        session.close();
        mapReloader.ifPresent(EditedMapReloader::close);
        services.showTitle();
    }
}
