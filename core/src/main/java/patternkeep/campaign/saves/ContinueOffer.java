package patternkeep.campaign.saves;

import java.nio.file.Path;
import patternkeep.replay.format.Recording;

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
        boolean hasCheckpoint = recording.status().hasCheckpoint();
        return new ContinueOffer(file, recording.title(), recording.length(), resumePointOf(recording), hasCheckpoint);
    }

    private static ResumePoint resumePointOf(Recording recording) {
        if (recording.status().finished()) {
            return ResumePoint.NEXT_LEVEL;
        }
        return switch (recording.status().outcome()) {
            case WON -> ResumePoint.WON;
            case LOST -> ResumePoint.RETRY;
            case PLAYING -> recording.isClosed() ? ResumePoint.QUIT : ResumePoint.CUT_OFF;
        };
    }
}
