package patternkeep.tools.crash;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import patternkeep.rules.commands.Command;
import patternkeep.rules.history.Moment;
import patternkeep.rules.levels.Quest;
import patternkeep.tools.replays.Replay;
import patternkeep.tools.tape.TapeWriter;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.timeline.Entry;
import patternkeep.tools.timeline.Stretch;

/** The replay of a crash. It is made by playing the footage again, which also shows whether the error comes back. */
public final class CrashTape {
    /** The cause of the last keyframe. It tells such a tape from one whose snapshots are damaged. */
    private static final String CRASH = "crash";

    private final TapeWriter writer;
    private final Optional<Throwable> thrown;

    CrashTape(Footage footage) {
        writer = new TapeWriter(footage.level().title(), footage.level().files());
        thrown = play(footage.stretches());
    }

    private Optional<Throwable> play(List<Stretch> stretches) {
        Quest quest = Quest.rerunFrom(stretches.get(0).start());
        for (Stretch stretch : stretches) {
            // The world carries on where it can, as it did in play: a fault may lie in what no snapshot holds.
            boolean jumps = !stretch.start().equals(quest.world().save());
            if (jumps) {
                quest = Quest.rerunFrom(stretch.start());
            }
            Moment start = quest.moment();
            writer.add(new Entry.Keyframe(start, jumps && stretch.cause().isEmpty() ? "continue" : stretch.cause()));
            for (List<Command> commands : stretch.steps()) {
                try {
                    quest.advance(commands);
                } catch (RuntimeException | Error fault) {
                    writer.add(new Entry.Step(commands, 0));
                    writer.add(new Entry.Keyframe(start, CRASH));
                    return Optional.of(fault);
                }
                writer.add(new Entry.Step(commands, quest.world().fingerprint()));
            }
        }
        writer.add(new Entry.Keyframe(quest.moment(), CRASH));
        return Optional.empty();
    }

    /** What the rules alone threw, with nobody watching. */
    Optional<Throwable> thrown() {
        return thrown;
    }

    /** Call it once. */
    byte[] takeFile() {
        return writer.takeFile(true);
    }

    public static boolean isOne(Replay replay) {
        return replay.tape().takeAt(replay.length()).cause().equals(CRASH);
    }

    /**
     * Throws the error again, if the rules still have it. If not, it gives the first step that diverges, leaving out the
     * last: a tick that never finished left no world to compare.
     */
    public static OptionalInt runAgain(Replay replay) {
        try {
            return replay.firstDivergence().stream()
                    .filter(step -> step < replay.length() - 1)
                    .findFirst();
        } catch (BadInput blamed) {
            rethrowIfOurs(replay, blamed);
            throw blamed;
        }
    }

    /** A replay blames its file for whatever the rules throw. For the replay of a crash, the game is to blame. */
    public static void rethrowIfOurs(Replay replay, BadInput blamed) {
        if (isOne(replay) && blamed.getCause() instanceof RuntimeException fault) {
            throw fault;
        }
        if (isOne(replay) && blamed.getCause() instanceof Error fault) {
            throw fault;
        }
    }
}
