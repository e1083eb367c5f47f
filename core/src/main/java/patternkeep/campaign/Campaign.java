package patternkeep.campaign;

import java.util.Map;
import patternkeep.campaign.summary.LevelSummary;
import patternkeep.level.Level;
import patternkeep.level.LevelLoader;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.CollisionResolver;
import patternkeep.rules.physics.TileGrid;

/** The order of the built-in levels, and the pattern that each one teaches. */
public final class Campaign {
    /** The last level is missing here, because it uses all the patterns. */
    private static final Map<Integer, DesignPattern> PATTERN_BY_LEVEL = Map.of(
            1, DesignPattern.STATE,
            2, DesignPattern.COMMAND,
            3, DesignPattern.CHAIN_OF_RESPONSIBILITY,
            4, DesignPattern.OBSERVER,
            5, DesignPattern.MEDIATOR,
            6, DesignPattern.MEMENTO);

    private Campaign() {}

    /** After a player's own map comes the same map again. */
    public static Level levelAfter(Level level) {
        int number = LevelLoader.builtInNumberOf(level).orElse(LevelLoader.BUILT_IN_COUNT);
        return number < LevelLoader.BUILT_IN_COUNT ? LevelLoader.builtIn(number + 1) : level;
    }

    public static boolean isLastLevel(Level level) {
        return LevelLoader.builtInNumberOf(level).orElse(0) == LevelLoader.BUILT_IN_COUNT;
    }

    /** The pattern that the level is built around. If it has none, the most notable pattern of this play. */
    public static DesignPattern patternToLearn(Level level, LevelSummary summary) {
        return LevelLoader.builtInNumberOf(level).map(PATTERN_BY_LEVEL::get).orElseGet(summary::mostNotablePattern);
    }

    /** Restarts a level whose map was edited. The fighter keeps its progress, and its place if there is room. */
    public static MapLevelRunner runnerAfterMapEdit(Level edited, MapLevelRunner old, long seed) {
        MapLevelRunner runner = new MapLevelRunner(edited.plan(), seed);
        SnapshotWriter progress = new SnapshotWriter();
        // Goes through the edited map's start, which may give the fighter another weapon.
        old.followedBy(edited.plan(), seed).player().progress().save(progress);
        runner.player().progress().restore(new SnapshotReader(progress.finish()));

        Body was = old.player().body();
        Body standing = CreatureKind.PLAYER.bodyAt(was.x(), was.y());
        TileGrid tiles = edited.plan().tiles();
        boolean inside = was.x() > 0 && was.x() < tiles.width() && was.y() >= 0 && was.y() < tiles.height();
        if (inside && new CollisionResolver(runner.world().terrain()).hasRoom(standing, standing.height())) {
            runner.player().body().placeAt(was.x(), was.y());
        }
        return runner;
    }
}
