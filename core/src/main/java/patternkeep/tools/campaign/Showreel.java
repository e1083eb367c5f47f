package patternkeep.tools.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.BiConsumer;
import patternkeep.rules.Ticks;
import patternkeep.rules.levels.Quest;
import patternkeep.tools.autoplay.Autopilot;
import patternkeep.tools.levels.Level;
import patternkeep.tools.levels.Levels;
import patternkeep.tools.timeline.Entry;
import patternkeep.tools.timeline.Timeline;

/**
 * The bot plays the built-in levels in turn on a thread of its own, some seconds ahead of whoever watches. So its
 * planning stalls no frame, and it rests when nobody takes its moves. Nothing is recorded.
 */
public final class Showreel implements AutoCloseable {
    private static final int MOVES_AHEAD = 5 * Ticks.PER_SECOND;
    /** A bot that is stuck gives way to the next level. */
    private static final int MOST_MOVES = 300 * Ticks.PER_SECOND;

    private final BlockingQueue<Cut> cuts = new ArrayBlockingQueue<>(MOVES_AHEAD);
    private final Thread thread = new Thread(this::run, "showreel");
    private final int levels;
    private final long seed;
    private final BiConsumer<Level, Timeline> witness;

    /** One piece of the reel. */
    public sealed interface Cut {
        /** A level begins, with a quest of the watcher's own. */
        record Opening(Level level, Quest quest) implements Cut {}

        /** One tick of the bot's, as its timeline told it. */
        record Move(List<Entry> entries) implements Cut {}
    }

    /** It goes round the levels from 1 to {@code levels}. {@code witness} hears of each, on the bot's thread. */
    public Showreel(int levels, long seed, BiConsumer<Level, Timeline> witness) {
        this.witness = witness;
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
                play(Levels.builtIn(1 + turn % levels), seed + turn);
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private void play(Level level, long dice) throws InterruptedException {
        Quest quest = new Quest(level.plan(), dice);
        Timeline timeline = new Timeline(quest);
        witness.accept(level, timeline);
        List<Entry> told = new ArrayList<>();
        timeline.entries().subscribe(told::add);
        Autopilot bot = new Autopilot(quest, timeline);
        cuts.put(new Cut.Opening(level, new Quest(level.plan(), dice)));
        for (int moves = 0; moves < MOST_MOVES && !bot.isOver(); moves++) {
            bot.step();
            cuts.put(new Cut.Move(List.copyOf(told)));
            told.clear();
        }
    }

    /** Empty while the bot is thinking. It never waits. */
    public Optional<Cut> next() {
        return Optional.ofNullable(cuts.poll());
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
