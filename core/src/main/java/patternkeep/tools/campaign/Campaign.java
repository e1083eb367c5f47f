package patternkeep.tools.campaign;

import java.util.Map;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.Collisions;
import patternkeep.rules.physics.TileGrid;
import patternkeep.tools.levels.Level;
import patternkeep.tools.levels.Levels;

/** The built-in levels as one game. */
public final class Campaign {
    /** The pattern that each level is built around. The throne has none of its own: it uses them all. */
    private static final Map<Integer, DesignPattern> IDEAS = Map.of(
            1, DesignPattern.STATE,
            2, DesignPattern.COMMAND,
            3, DesignPattern.CHAIN_OF_RESPONSIBILITY,
            4, DesignPattern.OBSERVER,
            5, DesignPattern.MEDIATOR,
            6, DesignPattern.MEMENTO);

    private Campaign() {}

    /** A player's own map is followed by itself. */
    public static Level after(Level level) {
        int number = Levels.numberOf(level).orElse(Levels.COUNT);
        return number < Levels.COUNT ? Levels.builtIn(number + 1) : level;
    }

    public static boolean endsWith(Level level) {
        return Levels.numberOf(level).orElse(0) == Levels.COUNT;
    }

    /** The pattern that the level is built around, or else the one that stood out in this play of it. */
    public static DesignPattern lessonOf(Level level, Report report) {
        return Levels.numberOf(level).map(IDEAS::get).orElseGet(report::mostNotable);
    }

    /** The play of an edited map. Its fighter keeps what it had, and its place if there is still room there. */
    public static Quest reloaded(Level edited, Quest old, long seed) {
        Quest quest = new Quest(edited.plan(), seed);
        SnapshotWriter progress = new SnapshotWriter();
        // By way of the edited map, which may hand out another weapon.
        old.followedBy(edited.plan(), seed).player().progress().save(progress);
        quest.player().progress().restore(new SnapshotReader(progress.finish()));

        Body was = old.player().body();
        Body standing = Kind.PLAYER.bodyAt(was.x(), was.y());
        TileGrid tiles = edited.plan().tiles();
        boolean inside = was.x() > 0 && was.x() < tiles.width() && was.y() >= 0 && was.y() < tiles.height();
        if (inside && new Collisions(quest.world().terrain()).hasRoom(standing, standing.height())) {
            quest.player().body().placeAt(was.x(), was.y());
        }
        return quest;
    }
}
