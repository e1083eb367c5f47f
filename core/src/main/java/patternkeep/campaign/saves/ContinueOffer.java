package patternkeep.campaign.saves;

import java.nio.file.Path;
import patternkeep.replay.format.Recording;
import patternkeep.rules.levelscripts.LevelOutcome;

/**
 * The save that the Continue button offers.
 *
 * @param steps the play time so far
 */
public record ContinueOffer(Path file, String title, int steps, ResumePoint resumePoint, boolean hasCheckpoint) {
    /** Where the play goes on. */
    public enum ResumePoint {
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

    static ContinueOffer of(Path file, Recording recording) {
        return new ContinueOffer(
                file,
                recording.title(),
                recording.length(),
                resumePointOf(recording),
                recording.status().hasCheckpoint());
    }

    private static ResumePoint resumePointOf(Recording recording) {
        if (recording.status().finished()) {
            return ResumePoint.NEXT_LEVEL;
        }
        if (recording.status().outcome() == LevelOutcome.WON) {
            return ResumePoint.WON;
        }
        if (recording.status().outcome() == LevelOutcome.LOST) {
            return ResumePoint.RETRY;
        }
        return recording.isClosed() ? ResumePoint.QUIT : ResumePoint.CUT_OFF;
    }
}
