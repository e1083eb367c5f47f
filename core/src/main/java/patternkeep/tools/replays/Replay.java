package patternkeep.tools.replays;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.commands.Command;
import patternkeep.rules.levels.Quest;
import patternkeep.tools.levels.Level;
import patternkeep.tools.tape.Take;
import patternkeep.tools.tape.Tape;
import patternkeep.tools.text.UserFile;
import patternkeep.tools.timeline.Past;
import patternkeep.tools.timeline.Stretch;

/**
 * A recorded play, and the point that has been reached in watching it. Snapshots are unpacked as they are reached, so
 * any method that moves may throw {@link BadInput}.
 */
public final class Replay implements Past {
    private final Tape tape;
    private final Quest quest;
    private @Nullable Level level;
    private int position;

    private Replay(Tape tape) {
        this.tape = tape;
        this.quest = tape.takeAt(0).still().open();
    }

    /** Throws {@link BadInput} for a file that is missing, damaged, foreign or from a newer game. */
    public static Replay open(Path file) {
        try {
            return of(Tape.read(file));
        } catch (IOException e) {
            throw UserFile.unreadable(file.toString(), e);
        }
    }

    public static Replay of(Tape tape) {
        if (tape.isSealed() && tape.tear().isPresent()) {
            throw tape.tear().get();
        }
        return new Replay(tape);
    }

    /** The level as it was when it was played. It is read when first asked for: a check needs none of it. */
    public Level level() {
        if (level == null) {
            level = tape.level();
        }
        return level;
    }

    /** What to draw and listen to. It stays the same object; its world does not. */
    public Quest quest() {
        return quest;
    }

    public int length() {
        return tape.length();
    }

    /** False if the game was cut off, or is still running. */
    public boolean isFinished() {
        return tape.isSealed();
    }

    /** If so, the commands may lead elsewhere today, and each snapshot puts the world right again. */
    public boolean hasOtherRules() {
        return tape.takes().stream().anyMatch(Take::hasOtherRules);
    }

    public List<Command> commands(int step) {
        return tape.takeAt(step).commands(step);
    }

    /**
     * Plays one step, with its events. At the end it does nothing.
     *
     * @return whether the world then jumped to a snapshot, so that a camera should cut
     */
    public boolean step() {
        if (position == length()) {
            return false;
        }
        Take take = tape.takeAt(position);
        take.still().guard(() -> {
            quest.advance(take.commands(position));
            return quest;
        });
        position++;
        Take next = tape.takeAt(position);
        boolean jumps = next.firstStep() == position
                && !next.still().world().equals(quest.world().save());
        if (jumps) {
            seek(position);
        }
        return jumps;
    }

    /** Goes to a step, or to the nearer end, and announces nothing. */
    public void seek(int step) {
        int target = Math.max(0, Math.min(step, length()));
        Take take = tape.takeAt(target);
        // On a quest of its own, so that nobody hears it, and a bad snapshot leaves the watched one as it was.
        Quest rerun = take.still().open();
        take.still().guard(() -> {
            take.stepsBefore(target).forEach(rerun::advance);
            quest.resume(rerun.world().save());
            return quest;
        });
        position = target;
    }

    /** Runs the whole play aside, and finds the first step that leaves another world than it did when recorded. */
    public OptionalInt firstDivergence() {
        return Audit.firstDivergence(tape);
    }

    /** The position: how many steps lie behind the world of {@link #quest}. */
    @Override
    public int now() {
        return position;
    }

    @Override
    public int oldest() {
        return 0;
    }

    @Override
    public List<Stretch> stretches(int fromStep, int toStep) {
        int end = Math.min(toStep, position);
        return tape.takes().stream()
                .filter(take -> Math.max(fromStep, take.firstStep()) < Math.min(end, take.end()))
                .map(take -> new Stretch(take.firstStep(), take.still().world(), take.cause(), take.stepsBefore(end)))
                .toList();
    }

    public Tape tape() {
        return tape;
    }
}
