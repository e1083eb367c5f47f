package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.COMMAND;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import patternkeep.rules.Role;
import patternkeep.rules.effects.Subject;
import patternkeep.tools.chains.Chain;
import patternkeep.tools.chains.ChainEvent;
import patternkeep.tools.chains.Executor;
import patternkeep.tools.chains.Rescue;
import patternkeep.tools.chains.Sequence;
import patternkeep.tools.chains.Tracking;
import patternkeep.tools.chains.Transaction;
import patternkeep.tools.text.Place;

/** Stacks the executors that a macro runs through. */
@Role(pattern = COMMAND, as = "client")
final class MacroRunner {
    private static final int CALLERS_NAMED = 3;

    private final Workload workload;
    private final Subject<ChainEvent<Step>> events = new Subject<>();
    private final Tracking<Step, Context> tracking;
    private final Executor<Chain<Step>, Context> sequence;

    MacroRunner(Workload workload) {
        this.workload = workload;
        tracking = new Tracking<>(Step::execute, (step, context) -> workload.statement(step));
        sequence = new Sequence<>(tracking, events);
    }

    void run(Chain<Step> chain, Context context, Place place) {
        if (depth() >= Limits.MACRO_DEPTH) {
            throw context.budget().refusal(place, Limits.beyond(Limits.MACRO_DEPTH, "macros within macros"));
        }
        Executor<Chain<Step>, Context> executor = sequence;
        // With no handler, a failure ends the script or reaches an outer transaction. Neither needs a snapshot here.
        if (chain.handler().isPresent()) {
            executor = new Transaction<>(executor, shared -> Moment.savepoint(shared, place));
            executor = new Rescue<>(executor, tracking, failure -> claim(failure, context, place));
        }
        executor.execute(chain, context);
    }

    /** No handler takes a spent allowance: it would only spend more. */
    private boolean claim(RuntimeException failure, Context context, Place place) {
        if (context.budget().exhausted() || Fault.of(failure).isEmpty()) {
            return false;
        }
        tracking.forgetFailure();
        int names = context.world().roster().all().size()
                + context.cast().size()
                + context.variables().size();
        workload.failure(context.world(), names + context.book().size(), place);
        return true;
    }

    /** The failure of a whole statement, with the macros that it happened in added to its reason. */
    RuntimeException traced(RuntimeException failure) {
        List<Step> trail = tracking.trail();
        if (trail.isEmpty()) {
            return failure;
        }
        String callers = trail.stream()
                .limit(CALLERS_NAMED)
                .map(step ->
                        "macro '" + step.macro() + "', line " + step.place().line())
                .collect(Collectors.joining(", from "));
        String more = trail.size() > CALLERS_NAMED ? ", and " + (trail.size() - CALLERS_NAMED) + " more" : "";
        return Fault.of(failure)
                .map(fault -> fault.withAddition(" (in " + callers + more + ")"))
                .orElse(failure);
    }

    /** The line of a macro at which the latest statement failed. Asking forgets it. */
    Optional<Step> takeFailedStep() {
        Optional<Step> innermost = tracking.trail().stream().findFirst();
        tracking.forgetFailure();
        return innermost;
    }

    int depth() {
        return tracking.depth();
    }

    Subject<ChainEvent<Step>> events() {
        return events;
    }
}
