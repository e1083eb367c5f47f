package patternkeep.lens;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import patternkeep.lens.events.LensEvent;
import patternkeep.lens.trace.CallTrace;
import patternkeep.rules.commands.Command;
import patternkeep.rules.history.Snapshot;

/**
 * One step as it was, and as it goes after a change.
 *
 * @param alternative the same happening after the change; empty if it no longer happens
 * @param events all that happens in the changed step
 * @param changedWorld the world with the change made, before the step: play on from here, at the mark's step
 * @param commands those of the step
 * @param worldAfter the changed world after the step
 */
public record WhatIfResult(
        TracedEvent original,
        Optional<TracedEvent> alternative,
        List<LensEvent> events,
        Snapshot changedWorld,
        List<Command> commands,
        Snapshot worldAfter) {
    /** A happening and all its calls. */
    public record TracedEvent(LensEvent event, CallTrace trace) {}

    public String originalDescription() {
        return original.event().description();
    }

    public String alternativeDescription() {
        return alternative.map(version -> version.event().description()).orElse("It does not happen");
    }

    /** An index into the arrows of both folded traces, which may be just past the end of one. Empty if they agree. */
    public OptionalInt firstDifference() {
        return alternative
                .map(version -> original.trace()
                        .folded()
                        .firstDifference(version.trace().folded()))
                .orElse(OptionalInt.of(0));
    }
}
