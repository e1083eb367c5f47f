package patternkeep.tools.lens.marks;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.DesignPattern;
import patternkeep.tools.lens.probe.Listener;
import patternkeep.tools.lens.probe.Visit;
import patternkeep.tools.lens.values.Looks;
import patternkeep.tools.lens.values.Peek;

/** Listens to a run and marks what happens in it. It hears the same at either level of detail. */
public final class Scanner implements Listener {
    private final List<Reaction> reactions = new ArrayList<>();
    private final List<Mark> found = new ArrayList<>();
    private final Deque<Candidate> open = new ArrayDeque<>();
    /** Of the calls since the outermost open candidate began. */
    private final List<DesignPattern> patterns = new ArrayList<>();

    private Peek world = new Peek(null);
    private @Nullable Visit building;
    private @Nullable Throwable marked;
    private boolean stepping;
    private int step;
    private int ordinals;

    /** A call that may turn out to be a happening. */
    private record Candidate(Scene scene, int ordinal, Reaction reaction, Narrator.Ending ending, int firstPattern) {}

    public Scanner(int firstStep) {
        step = firstStep;
    }

    @Override
    public void entered(Visit call) {
        Reaction reaction = reactionTo(call);
        if (reaction.onWorld()) {
            world = new Peek(call.receiver());
        }
        if (building != null || call.isBookkeeping()) {
            return;
        }
        if (reaction.narrator().isPresent() && !isInsideItsOwn(call)) {
            Scene scene = new Scene(call, world);
            Narrator.Ending ending = reaction.narrator().get().begin(scene);
            open.push(new Candidate(scene, ordinals++, reaction, ending, patterns.size()));
        }
        if (reaction.pattern().isPresent() && !open.isEmpty()) {
            patterns.add(reaction.pattern().get());
        }
        stepping |= reaction.effect() == Reaction.Effect.STEP;
        building = reaction.effect() == Reaction.Effect.BUILDING ? call : null;
    }

    /** An object that is called back in the middle of its own happening does not start another. */
    private boolean isInsideItsOwn(Visit call) {
        Candidate innermost = open.peek();
        return innermost != null && innermost.scene().call().receiver() == call.receiver();
    }

    private Reaction reactionTo(Visit call) {
        int id = call.site().id();
        while (reactions.size() <= id) {
            reactions.add(null);
        }
        if (reactions.get(id) == null) {
            reactions.set(id, Reaction.to(call));
        }
        return reactions.get(id);
    }

    @Override
    public void returned(Visit call, @Nullable Object result) {
        if (isInnermost(call)) {
            close(open.element().ending().tell(new Peek(result)));
        }
        leave(call);
    }

    @Override
    public void threw(Visit call, Throwable fault) {
        if (isInnermost(call)) {
            marked = fault;
            Candidate broken = open.element();
            String words = broken.reaction().topic() + " threw " + Looks.fault(fault);
            DesignPattern pattern = Narrators.patternOf(broken.scene());
            close(Telling.of(Importance.MAJOR, pattern, words, broken.scene().involved()));
        }
        leave(call);
    }

    private boolean isInnermost(Visit call) {
        return !open.isEmpty() && open.element().scene().call() == call;
    }

    private void close(Optional<Telling> telling) {
        Candidate ended = open.pop();
        if (telling.isPresent()) {
            found.add(markOf(ended, telling.get()));
        }
        if (open.isEmpty()) {
            patterns.clear();
        }
    }

    private Mark markOf(Candidate ended, Telling told) {
        Set<DesignPattern> involved = EnumSet.of(told.pattern());
        involved.addAll(patterns.subList(ended.firstPattern(), patterns.size()));
        return new Mark(
                step,
                ended.ordinal(),
                ended.reaction().topic(),
                told.words(),
                // Between steps only a script acts, and it has asked for whatever it causes.
                stepping ? told.importance() : Importance.MAJOR,
                told.pattern(),
                Collections.unmodifiableSet(involved),
                told.ids());
    }

    private void leave(Visit call) {
        if (building == call) {
            building = null;
        } else if (building == null && reactionTo(call).effect() == Reaction.Effect.STEP) {
            stepping = false;
            step++;
            ordinals = 0;
        }
    }

    /** Whether it came out of a happening, whose mark now tells of it. */
    public boolean hasMarked(Throwable fault) {
        return fault.equals(marked);
    }

    /** The step that is running, or else the next. */
    public int step() {
        return step;
    }

    /** The ordinal that the mark of a call that has just been entered would have, or -1 if it can have none. */
    public int ordinalOf(Visit call) {
        return isInnermost(call) ? open.element().ordinal() : -1;
    }

    /** All so far, the idle ones included, in the order in which they began. */
    public List<Mark> found() {
        found.sort(Comparator.comparingInt(Mark::step).thenComparingInt(Mark::ordinal));
        return List.copyOf(found);
    }
}
