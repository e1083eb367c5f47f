package patternkeep.tools.lens;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import patternkeep.rules.commands.Command;
import patternkeep.rules.history.Snapshot;
import patternkeep.tools.lens.marks.Mark;
import patternkeep.tools.lens.trace.Trace;

/**
 * One step as it was, and as it goes after a change.
 *
 * @param instead the same happening after the change; empty if it no longer happens
 * @param marks all that happens in the changed step
 * @param changed the world with the change made, before the step: play on from here, at the mark's step
 * @param commands those of the step
 * @param after the changed world after the step
 */
public record WhatIf(
        Version was,
        Optional<Version> instead,
        List<Mark> marks,
        Snapshot changed,
        List<Command> commands,
        Snapshot after) {
    /** A happening and all its calls. */
    public record Version(Mark mark, Trace trace) {}

    public String wordsBefore() {
        return was.mark().words();
    }

    public String wordsAfter() {
        return instead.map(version -> version.mark().words()).orElse("It does not happen");
    }

    /** An index into the arrows of both folded traces, which may be just past the end of one. Empty if they agree. */
    public OptionalInt firstDifference() {
        return instead.map(version ->
                        was.trace().folded().firstDifference(version.trace().folded()))
                .orElse(OptionalInt.of(0));
    }
}
