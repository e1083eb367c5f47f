package patternkeep.lens.events;

import com.badlogic.gdx.utils.IntMap;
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
import patternkeep.lens.events.EventDescriber.AfterCall;
import patternkeep.lens.events.EventDescriber.Description;
import patternkeep.lens.instrument.MethodCallListener;
import patternkeep.lens.instrument.MethodInfo;
import patternkeep.lens.instrument.RunningCall;
import patternkeep.lens.reflect.LensValueFormatter;
import patternkeep.lens.reflect.PatternRole;
import patternkeep.lens.reflect.ReflectedClass;
import patternkeep.lens.reflect.ReflectedMethodName;
import patternkeep.lens.reflect.ReflectedObject;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.world.World;

/** Listens to the calls of a run and finds its events. It finds the same ones at both instrumentation levels. */
public final class LensEventDetector implements MethodCallListener {
    private static final List<ReflectedMethodName> BUILDING_METHODS =
            List.of(ReflectedMethodName.WORLD_SPAWN, ReflectedMethodName.WORLD_SAVE, ReflectedMethodName.RUNNER_RESUME);

    private static final String THREW = " threw ";

    /** For a call to a user's class that no other event holds. */
    private static final EventDescriber ONLY_IF_IT_THROWS = call -> result -> null;

    /** By method id. They are cached, because most methods run on every tick. */
    private final IntMap<MethodRule> rules = new IntMap<>();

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

    /**
     * How to treat the calls to one method.
     *
     * @param pattern the pattern that a call adds to an event. Only a polymorphic call adds one, because every pattern
     *     here works through such calls
     * @param runsStep whether a call runs one step of the game
     * @param buildsWorld whether a call builds or copies a world. The calls inside it are not events
     */
    private record MethodRule(
            String name,
            @Nullable EventDescriber describer,
            Optional<DesignPattern> pattern,
            boolean runsStep,
            boolean buildsWorld,
            boolean onWorld) {}

    /** A running call that may turn out to be an event. */
    private record Candidate(
            TracedCallContext context, int ordinal, String method, AfterCall afterCall, int firstPattern) {}

    public LensEventDetector(int firstStep) {
        step = firstStep;
    }

    @Override
    public void entered(RunningCall call) {
        if (!call.method().isEventRelevant()) {
            return;
        }
        MethodRule rule = ruleFor(call);
        if (rule.onWorld()) {
            world = new ReflectedObject(call.receiver());
        }
        if (building != null || call.isSnapshotIo()) {
            return;
        }
        EventDescriber describer = rule.describer() == null && call.method().isUserCode() && open.isEmpty()
                ? ONLY_IF_IT_THROWS
                : rule.describer();
        if (describer != null && !isInsideOwnEvent(call)) {
            TracedCallContext context = new TracedCallContext(call, world);
            AfterCall afterCall = describer.beforeCall(context);
            open.push(new Candidate(context, nextOrdinal++, rule.name(), afterCall, patterns.size()));
        }
        if (rule.pattern().isPresent() && !open.isEmpty()) {
            patterns.add(rule.pattern().get());
        }
        stepping |= rule.runsStep();
        building = rule.buildsWorld() ? call : null;
    }

    /** A call back to an object during that object's own event does not start another event. */
    private boolean isInsideOwnEvent(RunningCall call) {
        Candidate innermost = open.peek();
        return innermost != null && innermost.context().call().receiver() == call.receiver();
    }

    private MethodRule ruleFor(RunningCall call) {
        MethodInfo method = call.method();
        if (!rules.containsKey(method.id())) {
            ReflectedClass owner = call.receiverType().supertype(method.owner());
            boolean addsPattern = !method.isHelper()
                    && (owner.inherits(method.name()) || EventDescriberRegistry.isUnknownClass(owner, method));
            MethodRule rule = new MethodRule(
                    owner.name() + "." + method.name(),
                    method.isHelper() ? null : EventDescriberRegistry.find(owner, method),
                    owner.role().filter(role -> addsPattern).map(PatternRole::pattern),
                    ReflectedMethodName.RUNNER_ADVANCE.matches(owner, method.name()),
                    BUILDING_METHODS.stream().anyMatch(builder -> builder.matches(owner, method.name())),
                    owner.isSubtypeOf(World.class));
            rules.put(method.id(), rule);
        }
        return rules.get(method.id());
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
            String text = broken.method() + THREW + LensValueFormatter.formatException(fault);
            // Combat is the only class with a describer but no role. Its events go through a damage chain.
            DesignPattern pattern =
                    call.receiverType().role().map(PatternRole::pattern).orElse(DesignPattern.CHAIN_OF_RESPONSIBILITY);
            close(EventDescriber.event(
                    EventImportance.MAJOR, pattern, text, broken.context().involvedCreature()));
        }
        leave(call);
    }

    private boolean isInnermost(RunningCall call) {
        return !open.isEmpty() && open.element().context().call() == call;
    }

    private void close(@Nullable Description description) {
        Candidate ended = open.pop();
        if (description != null) {
            events.add(eventOf(ended, description));
        }
        if (open.isEmpty()) {
            patterns.clear();
        }
    }

    private LensEvent eventOf(Candidate ended, Description description) {
        Set<DesignPattern> involved = EnumSet.of(description.pattern());
        involved.addAll(patterns.subList(ended.firstPattern(), patterns.size()));
        return new LensEvent(
                step,
                ended.ordinal(),
                ended.method(),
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
        } else if (building == null
                && call.method().isEventRelevant()
                && ruleFor(call).runsStep()) {
            stepping = false;
            step++;
            nextOrdinal = 0;
        }
    }

    /** Whether the event's first call ended with an exception. */
    public static boolean isFailure(LensEvent event) {
        return event.description().startsWith(event.rootMethod() + THREW);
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
