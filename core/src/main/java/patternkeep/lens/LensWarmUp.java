package patternkeep.lens;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import patternkeep.lens.events.LensEvent;
import patternkeep.lens.events.LensEventSelector;
import patternkeep.lens.source.SourceFileFinder;
import patternkeep.replay.timeline.TimelineSegment;
import patternkeep.rules.TickRate;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.CommandCodec;
import patternkeep.rules.history.Snapshot;

/**
 * Traces sample events, so that the JVM loads and compiles the lens before the player opens it. It works in short
 * pieces, so a player who opens the lens meanwhile waits for one piece at most.
 */
record LensWarmUp(LensStepRerunner rerunner, SourceFileFinder sources, Snapshot level) implements Runnable {
    private static final int STEPS_PER_COMMAND = TickRate.PER_SECOND;
    /** One command for each second of sample play. */
    private static final List<String> COMMANDS = List.of(
            "right",
            "primary",
            "jump",
            "right release",
            "upgrade",
            "duck",
            "duck release",
            "next-weapon",
            "aim 10",
            "left",
            "jump release",
            "left release");
    /** Linux ignores thread priorities. A pause after each piece leaves the processor to the game. */
    private static final long REST_NANOS = TimeUnit.MILLISECONDS.toNanos(150);

    @Override
    public void run() {
        playAndTrace(rerunner.warmUpSnapshot());
        // More runs would open the lens a little faster, but the JVM would still be compiling during play.
        playAndTrace(level);
    }

    private void playAndTrace(Snapshot start) {
        Snapshot world = start;
        Set<String> traced = new HashSet<>();
        for (String command : COMMANDS) {

            List<List<Command>> steps = new ArrayList<>(Collections.nCopies(STEPS_PER_COMMAND, List.of()));
            steps.set(0, List.of(CommandCodec.decode(command).orElseThrow()));
            TimelineSegment segment = new TimelineSegment(0, world, "", steps);
            for (LensEvent event : LensEventSelector.worthShowing(rerunner.uncachedEvents(segment))) {
                if (traced.add(event.rootMethod())) {
                    rerunner.trace(segment, event).folded().calls().forEach(call -> sources.find(call.file()));
                }
            }
            world = rerunner.after(segment, STEPS_PER_COMMAND - 1);
            LockSupport.parkNanos(REST_NANOS);
        }
    }
}
