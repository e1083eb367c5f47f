package patternkeep.tools.saves;

import java.nio.file.Path;
import patternkeep.rules.world.Outcome;
import patternkeep.tools.tape.Tape;

/**
 * What Continue would do.
 *
 * @param steps the play time so far
 */
public record Offer(Path file, String title, int steps, Point point, boolean hasCheckpoint) {
    /** Where the play goes on. */
    public enum Point {
        /** Where the game crashed or was killed. */
        CUT_OFF,
        /** Where the player left. */
        QUIT,
        /** At the last checkpoint, or else the start, because the fighter was dead. */
        RETRY,
        /** At the summary of a level that was won. */
        WON,
        /** At the start of the next level, with the fighter who won this one. */
        NEXT_LEVEL
    }

    static Offer of(Path file, Tape tape) {
        return new Offer(
                file, tape.title(), tape.length(), pointOf(tape), tape.status().hasCheckpoint());
    }

    private static Point pointOf(Tape tape) {
        if (tape.status().finished()) {
            return Point.NEXT_LEVEL;
        }
        if (tape.status().outcome() == Outcome.WON) {
            return Point.WON;
        }
        if (tape.status().outcome() == Outcome.LOST) {
            return Point.RETRY;
        }
        return tape.isSealed() ? Point.QUIT : Point.CUT_OFF;
    }
}
