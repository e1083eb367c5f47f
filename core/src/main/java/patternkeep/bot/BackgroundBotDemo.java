package patternkeep.bot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.BiConsumer;
import patternkeep.level.Level;
import patternkeep.level.LevelLoader;
import patternkeep.replay.timeline.Timeline;
import patternkeep.replay.timeline.TimelineEntry;
import patternkeep.rules.TickRate;
import patternkeep.rules.levels.MapLevelRunner;

/**
 * The bot plays the built-in levels in turn on a thread of its own, some seconds ahead of whoever watches. So its
 * planning stalls no frame, and it rests when nobody takes its moves. Nothing is recorded.
 */
public final class BackgroundBotDemo implements AutoCloseable {
    private static final int MOVES_AHEAD = 5 * TickRate.PER_SECOND;
    /** A bot that is stuck gives way to the next level. */
    private static final int MAX_MOVES = 300 * TickRate.PER_SECOND;

    private final BlockingQueue<Update> updates = new ArrayBlockingQueue<>(MOVES_AHEAD);
    private final Thread thread = new Thread(this::run, "showreel");
    private final int levels;
    private final long seed;
    private final BiConsumer<Level, Timeline> levelListener;

    /** One piece of the reel. */
    public sealed interface Update {
        /** A level begins, with a quest of the watcher's own. */
        record LevelStarted(Level level, MapLevelRunner mapRunner) implements Update {}

        /** One tick of the bot's, as its timeline told it. */
        record MovePlayed(List<TimelineEntry> entries) implements Update {}
    }

    /** It goes round the levels from 1 to {@code levels}. {@code witness} hears of each, on the bot's thread. */
    public BackgroundBotDemo(int levels, long seed, BiConsumer<Level, Timeline> levelListener) {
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
        MapLevelRunner mapRunner = new MapLevelRunner(level.plan(), levelSeed);
        Timeline timeline = new Timeline(mapRunner);
        levelListener.accept(level, timeline);
        List<TimelineEntry> entries = new ArrayList<>();
        timeline.entries().subscribe(entries::add);
        BotRunner bot = new BotRunner(mapRunner, timeline);
        updates.put(new Update.LevelStarted(level, new MapLevelRunner(level.plan(), levelSeed)));
        for (int moves = 0; moves < MAX_MOVES && !bot.isOver(); moves++) {
            bot.step();
            updates.put(new Update.MovePlayed(List.copyOf(entries)));
            entries.clear();
        }
    }

    /** Empty while the bot is thinking. It never waits. */
    public Optional<Update> poll() {
        return Optional.ofNullable(updates.poll());
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
