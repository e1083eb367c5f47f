package patternkeep.tools.timeline;

import static patternkeep.rules.DesignPattern.MEMENTO;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.Role;
import patternkeep.rules.Ticks;
import patternkeep.rules.commands.Command;
import patternkeep.rules.effects.Subject;
import patternkeep.rules.history.Moment;
import patternkeep.rules.levels.Course;
import patternkeep.rules.world.World;

/** Plays a course and keeps its recent past: a memento every two seconds, and the commands in between. */
@Role(pattern = MEMENTO, as = "caretaker")
public final class Timeline implements Past {
    /** The cause of the cut with which keys come back in time. */
    public static final String KEYS = "keys";

    public static final int STEPS_KEPT = 90 * Ticks.PER_SECOND;
    /** Going to any step runs at most this many again. */
    static final int STEPS_PER_KEYFRAME = 2 * Ticks.PER_SECOND;

    private final Course course;
    private final Deque<Leg> legs = new ArrayDeque<>();
    private final Subject<Entry> entries = new Subject<>();
    /** A rewind has left the world with keys that the recorded past lacks. */
    private boolean keysKept;

    private @Nullable Stretch broken;

    /** A stretch that can still grow or shrink. */
    private record Leg(int firstStep, Moment start, String cause, List<List<Command>> steps) {
        int end() {
            return firstStep + steps.size();
        }

        List<List<Command>> stepsBefore(int step) {
            return List.copyOf(steps.subList(0, Math.min(step, end()) - firstStep));
        }
    }

    public Timeline(Course course) {
        this(course, 0);
    }

    /** For a course that has already been played for some steps. */
    public Timeline(Course course, int firstStep) {
        this.course = course;
        legs.add(new Leg(firstStep, course.moment(), "", new ArrayList<>()));
    }

    /** Plays and records one step. */
    public void advance(List<Command> commands) {
        recordKeptKeys();
        List<Command> step = List.copyOf(commands);
        play(step);
        legs.getLast().steps().add(step);
        entries.announce(new Entry.Step(step, course.world().fingerprint()));
        if (legs.getLast().steps().size() == STEPS_PER_KEYFRAME) {
            mark();
        }
    }

    private void play(List<Command> step) {
        broken = null;
        try {
            course.advance(step);
        } catch (RuntimeException | Error fault) {
            Leg leg = legs.getLast();
            List<List<Command>> steps = new ArrayList<>(leg.steps());
            steps.add(step);
            broken = new Stretch(leg.firstStep(), leg.start().world(), leg.cause(), steps);
            throw fault;
        }
    }

    /** If the latest tick threw: the stretch that ends with it. That tick is no part of the recorded past. */
    public Optional<Stretch> broken() {
        return Optional.ofNullable(broken);
    }

    /** Call this after anything but {@link #advance} has changed the world. Of several in a row, the last counts. */
    public void cut(String cause) {
        if (cause.isEmpty()) {
            throw new IllegalArgumentException("a cut needs a cause");
        }
        beginLeg(cause);
    }

    /** Takes a keyframe now, unless this step has one, or a tick that threw has left half a world. */
    public void mark() {
        recordKeptKeys();
        if (broken == null && !legs.getLast().steps().isEmpty()) {
            beginLeg("");
        }
    }

    /** Not at once: a held rewind would write a keyframe on every tick. */
    private void recordKeptKeys() {
        if (keysKept) {
            beginLeg(KEYS);
        }
    }

    private void beginLeg(String cause) {
        keysKept = false;
        Leg leg = new Leg(now(), course.moment(), cause, new ArrayList<>());
        if (legs.getLast().steps().isEmpty()) {
            legs.removeLast();
        }
        legs.add(leg);
        while (legs.getFirst().end() <= now() - STEPS_KEPT) {
            legs.removeFirst();
        }
        entries.announce(new Entry.Keyframe(leg.start(), cause));
    }

    /**
     * Goes back to a step, or as near as it can, and forgets what came after, all but the keys taken. The course announces nothing, and has a
     * new world afterwards.
     *
     * @return false if there was no way back
     */
    public boolean rewindTo(int step) {
        int target = Math.max(step, oldest());
        if (target >= now()) {
            return false;
        }
        while (legs.getLast().firstStep() > target) {
            legs.removeLast();
        }
        Leg leg = legs.getLast();
        leg.steps().subList(target - leg.firstStep(), leg.steps().size()).clear();
        World future = course.world();
        course.resume(leg.start(), leg.steps());
        keysKept = course.world().keepKeysOf(future);
        entries.announce(new Entry.Rewind(target));
        return true;
    }

    @Override
    public int now() {
        return legs.getLast().end();
    }

    @Override
    public int oldest() {
        return legs.getFirst().firstStep();
    }

    @Override
    public List<Stretch> stretches(int fromStep, int toStep) {
        return legs.stream()
                .filter(leg -> Math.max(fromStep, leg.firstStep()) < Math.min(toStep, leg.end()))
                .map(leg -> new Stretch(leg.firstStep(), leg.start().world(), leg.cause(), leg.stepsBefore(toStep)))
                .toList();
    }

    public Subject<Entry> entries() {
        return entries;
    }
}
