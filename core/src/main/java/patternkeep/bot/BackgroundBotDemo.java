package patternkeep.bot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.BiConsumer;
import patternkeep.level.Level;
import patternkeep.level.LevelLoader;
import patternkeep.replay.timeline.RewindTimeline;
import patternkeep.replay.timeline.RewindTimelineEntry;
import patternkeep.rules.TickRate;
import patternkeep.rules.levels.MapLevelRunner;

/**
 * Lets the bot play the built-in levels in turn, for the title screen. It plays on its own thread, a few seconds ahead,
 * so its planning delays no frame. It waits while nobody polls. Nothing is recorded.
 */
public final class BackgroundBotDemo implements AutoCloseable {
    private static final int MOVES_AHEAD = 5 * TickRate.PER_SECOND;
    /** After this many moves the bot is probably stuck, and the next level begins. */
    private static final int MAX_MOVES = 300 * TickRate.PER_SECOND;

    private final BlockingQueue<Update> updates = new ArrayBlockingQueue<>(MOVES_AHEAD);
    private final Thread thread = new Thread(this::run, "bot-demo");
    private final int levels;
    private final long seed;
    private final BiConsumer<Level, RewindTimeline> levelListener;

    /** What the bot's thread sends to the viewer. */
    public sealed interface Update {
        /** A level begins. The runner is a separate one for the viewer. */
        record LevelStarted(Level level, MapLevelRunner mapRunner) implements Update {}

        /** The timeline entries of one move of the bot. */
        record MovePlayed(List<RewindTimelineEntry> entries) implements Update {}
    }

    /** Repeats the levels from 1 to {@code levels}. {@code levelListener} is called for each, on the bot's thread. */
    public BackgroundBotDemo(int levels, long seed, BiConsumer<Level, RewindTimeline> levelListener) {
        this.levelListener = levelListener;
        this.levels = levels;
        this.seed = seed;
    }

    public void start() {
        thread.setDaemon(true);
        thread.start();
    }

    private void run() {
        try {
            for (int turn = 0; !thread.isInterrupted(); turn++) {
                play(LevelLoader.builtIn(1 + turn % levels), seed + turn);
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private void play(Level level, long levelSeed) throws InterruptedException {
        MapLevelRunner runner = new MapLevelRunner(level.plan(), levelSeed);
        RewindTimeline timeline = new RewindTimeline(runner);
        levelListener.accept(level, timeline);
        List<RewindTimelineEntry> entries = new ArrayList<>();
        timeline.entries().subscribe(entries::add);
        BotRunner bot = new BotRunner(runner, timeline);
        updates.put(new Update.LevelStarted(level, new MapLevelRunner(level.plan(), levelSeed)));
        for (int moves = 0; moves < MAX_MOVES && !bot.isOver(); moves++) {
            bot.step();
            updates.put(new Update.MovePlayed(List.copyOf(entries)));
            entries.clear();
        }
    }

    /** Never waits. Empty while the bot is still planning. */
    public Optional<Update> poll() {
        return Optional.ofNullable(updates.poll());
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
