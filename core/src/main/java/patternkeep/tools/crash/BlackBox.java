package patternkeep.tools.crash;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.Ticks;
import patternkeep.tools.levels.Level;
import patternkeep.tools.replays.Replay;
import patternkeep.tools.saves.Play;
import patternkeep.tools.timeline.Stretch;
import patternkeep.tools.timeline.Timeline;

/** Knows what the game was last doing, in case it crashes. It copies nothing until then. Any thread may use it. */
public final class BlackBox implements Consumer<String> {
    private static final int LINES_KEPT = 60;
    private static final int STEPS_KEPT = 30 * Ticks.PER_SECOND;

    /** The replay holds the ticks and their events, and the place of each button is of no use. */
    private static final List<String> NOISE = List.of("tick ", "event ", "control ");

    private final Deque<String> trail = new ArrayDeque<>();

    /** By thread, since the title's bot plays on one of its own. */
    private final Map<Thread, Supplier<Footage>> cameras = new WeakHashMap<>();

    private @Nullable Play play;

    /** Takes a line of the game's log. */
    @Override
    public synchronized void accept(String line) {
        if (NOISE.stream().noneMatch(line::startsWith)) {
            trail.add(line);
        }
        if (trail.size() > LINES_KEPT) {
            trail.remove();
        }
    }

    /** From now on, this is what the calling thread plays. */
    public void follow(Level level, Timeline timeline) {
        aim(() -> {
            Optional<Stretch> broken = timeline.broken();
            int end = broken.map(Stretch::firstStep).orElse(timeline.now());
            List<Stretch> stretches = new ArrayList<>(timeline.stretches(end - STEPS_KEPT, end));
            broken.ifPresent(stretches::add);
            return new Footage(level, stretches);
        });
    }

    public synchronized void follow(Play saved) {
        play = saved;
        follow(saved.level(), saved.timeline());
    }

    public void follow(Replay replay) {
        aim(() -> {
            // One step past the position, which stays behind a step that threw.
            int end = Math.min(replay.now() + 1, replay.length());
            List<Stretch> stretches = replay.tape().takes().stream()
                    .filter(take -> take.firstStep() < end && take.end() > end - STEPS_KEPT)
                    .map(take ->
                            new Stretch(take.firstStep(), take.still().world(), take.cause(), take.stepsBefore(end)))
                    .toList();
            return new Footage(replay.level(), stretches);
        });
    }

    private synchronized void aim(Supplier<Footage> camera) {
        cameras.put(Thread.currentThread(), camera);
    }

    /** If the thread that failed played nothing, the footage is that of the calling thread. */
    public synchronized Evidence evidenceFrom(Thread failed) {
        Optional<Footage> footage = Optional.ofNullable(cameras.get(failed))
                .or(() -> Optional.ofNullable(cameras.get(Thread.currentThread())))
                .flatMap(camera -> Salvage.of(camera))
                .filter(found -> !found.stretches().isEmpty());
        return new Evidence(List.copyOf(trail), footage);
    }

    /** Ends the play that is being saved, if there is one. Take the evidence first. */
    public synchronized void abandonPlay() {
        if (play != null) {
            Salvage.attempt(play::abandon);
        }
    }
}
