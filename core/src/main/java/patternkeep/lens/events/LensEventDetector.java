package patternkeep.lens.events;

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
import patternkeep.lens.instrument.MethodCallListener;
import patternkeep.lens.instrument.RunningCall;
import patternkeep.lens.reflect.ReflectedObject;
import patternkeep.lens.reflect.ValueFormatter;
import patternkeep.rules.DesignPattern;

/** Listens to the calls of a run and finds its events. It finds the same ones at both instrumentation levels. */
public final class LensEventDetector implements MethodCallListener {
    private final List<MethodEventRule> rules = new ArrayList<>();
    private final List<LensEvent> events = new ArrayList<>();
    private final Deque<Candidate> open = new ArrayDeque<>();
    /** The patterns of the calls since the outermost open candidate began. */
    private final List<DesignPattern> patterns = new ArrayList<>();

    private ReflectedObject world = new ReflectedObject(null);
    private @Nullable RunningCall building;
    private @Nullable Throwable reportedFault;
    private boolean stepping;
    private int step;
    private int nextOrdinal;

    /** A running call that may turn out to be an event. */
    private record Candidate(
            CallContext context,
            int ordinal,
            MethodEventRule rule,
            EventDescriber.AfterCall afterCall,
            int firstPattern) {}

    public LensEventDetector(int firstStep) {
        step = firstStep;
    }

    @Override
    public void entered(RunningCall call) {
        MethodEventRule rule = ruleFor(call);
        if (rule.onWorld()) {
            world = new ReflectedObject(call.receiver());
        }
        if (building != null || call.isSnapshotIo()) {
            return;
        }
        if (rule.describer().isPresent() && !isInsideOwnEvent(call)) {
            CallContext context = new CallContext(call, world);
            EventDescriber.AfterCall afterCall = rule.describer().get().beforeCall(context);
            open.push(new Candidate(context, nextOrdinal++, rule, afterCall, patterns.size()));
        }
        if (rule.pattern().isPresent() && !open.isEmpty()) {
            patterns.add(rule.pattern().get());
        }
        stepping |= rule.effect() == MethodEventRule.Effect.STEP;
        building = rule.effect() == MethodEventRule.Effect.BUILDING ? call : null;
    }

    /** A call back to an object during that object's own event does not start another event. */
    private boolean isInsideOwnEvent(RunningCall call) {
        Candidate innermost = open.peek();
        return innermost != null && innermost.context().call().receiver() == call.receiver();
    }

    private MethodEventRule ruleFor(RunningCall call) {
        int id = call.method().id();
        while (rules.size() <= id) {
            rules.add(null);
        }
        if (rules.get(id) == null) {
            rules.set(id, MethodEventRule.of(call));
        }
        return rules.get(id);
    }

    @Override
    public void returned(RunningCall call, @Nullable Object result) {
        if (isInnermost(call)) {
            close(open.element().afterCall().describe(new ReflectedObject(result)));
        }
        leave(call);
    }

    @Override
    public void threw(RunningCall call, Throwable fault) {
        if (isInnermost(call)) {
            reportedFault = fault;
            Candidate broken = open.element();
            String text = broken.rule().methodName() + " threw " + ValueFormatter.formatException(fault);
            DesignPattern pattern = EventDescriberRegistry.patternOf(broken.context());
            close(EventDescription.of(
                    EventImportance.MAJOR, pattern, text, broken.context().involvedCreature()));
        }
        leave(call);
    }

    private boolean isInnermost(RunningCall call) {
        return !open.isEmpty() && open.element().context().call() == call;
    }

    private void close(Optional<EventDescription> description) {
        Candidate ended = open.pop();
        if (description.isPresent()) {
            events.add(eventOf(ended, description.get()));
        }
        if (open.isEmpty()) {
            patterns.clear();
        }
    }

    private LensEvent eventOf(Candidate ended, EventDescription description) {
        Set<DesignPattern> involved = EnumSet.of(description.pattern());
        involved.addAll(patterns.subList(ended.firstPattern(), patterns.size()));
        return new LensEvent(
                step,
                ended.ordinal(),
                ended.rule().methodName(),
                description.text(),
                // Between steps only a script acts, and its author wants to see every effect.
                stepping ? description.importance() : EventImportance.MAJOR,
                description.pattern(),
                Collections.unmodifiableSet(involved),
                description.creatureIds());
    }

    private void leave(RunningCall call) {
        if (building == call) {
            building = null;
        } else if (building == null && ruleFor(call).effect() == MethodEventRule.Effect.STEP) {
            stepping = false;
            step++;
            nextOrdinal = 0;
        }
    }

    /** Whether the exception was thrown inside an event, whose description now mentions it. */
    public boolean hasReported(Throwable fault) {
        return fault.equals(reportedFault);
    }

    /** The step that is running, or else the next. */
    public int step() {
        return step;
    }

    /** The ordinal of the event that the call just entered may become, or -1 if it cannot become one. */
    public int ordinalOf(RunningCall call) {
        return isInnermost(call) ? open.element().ordinal() : -1;
    }

    /** All the events so far, including the idle ones, in the order in which they began. */
    public List<LensEvent> events() {
        events.sort(Comparator.comparingInt(LensEvent::step).thenComparingInt(LensEvent::ordinal));
        return List.copyOf(events);
    }
}
