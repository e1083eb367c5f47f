package patternkeep.lens;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import patternkeep.lens.events.LensEvent;
import patternkeep.lens.trace.CallTrace;
import patternkeep.rules.commands.Command;
import patternkeep.rules.history.Snapshot;

/**
 * One step as it was, and as it runs after a change.
 *
 * @param alternative the same event after the change; empty if it no longer happens
 * @param events all the events of the changed step
 * @param changedWorld the world with the change, before the step. Play can continue from here
 * @param commands the commands of the step
 * @param worldAfter the changed world after the step
 */
public record WhatIfResult(
        TracedEvent original,
        Optional<TracedEvent> alternative,
        List<LensEvent> events,
        Snapshot changedWorld,
        List<Command> commands,
        Snapshot worldAfter) {
    /** An event and all its calls. */
    public record TracedEvent(LensEvent event, CallTrace trace) {}

    public String originalDescription() {
        return original.event().description();
    }

    public String alternativeDescription() {
        return alternative.map(version -> version.event().description()).orElse("It does not happen");
    }

    /** The index of the first arrow that differs in the folded traces. One of them may end just before it. */
    public OptionalInt firstDifference() {
        return alternative
                .map(version -> original.trace()
                        .folded()
                        .firstDifference(version.trace().folded()))
                .orElse(OptionalInt.of(0));
    }
}
