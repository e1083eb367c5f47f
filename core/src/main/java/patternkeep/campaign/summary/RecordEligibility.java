package patternkeep.campaign.summary;

import java.util.Optional;
import patternkeep.replay.format.FighterHistory;

/**
 * Whether a play may set a record, and if not, why.
 *
 * @param earlier what happened to the fighter in the levels before this one
 * @param usedConsole whether the console or a what-if changed the world in this level
 * @param madeStronger whether such a change left the fighter with more than the level can give
 */
public record RecordEligibility(
        FighterHistory earlier, boolean usedConsole, boolean usedUserClass, boolean madeStronger) {
    public static final RecordEligibility ELIGIBLE = new RecordEligibility(FighterHistory.CLEAN, false, false, false);

    /** A sentence for the player. Empty if the play may set a record. */
    public Optional<String> refusal() {
        if (usedUserClass) {
            return Optional.of("You used a class of your own, so this game sets no record.");
        }
        if (usedConsole) {
            return Optional.of("The console or a what-if changed this game, so it sets no record.");
        }
        if (earlier.usedUserClass()) {
            return Optional.of("This fighter used a class of your own in an earlier level, so it sets no record.");
        }
        return earlier.madeStronger()
                ? Optional.of("The console made this fighter stronger in an earlier level, so it sets no record.")
                : Optional.empty();
    }

    public FighterHistory historyForNextLevel() {
        return new FighterHistory(earlier.usedUserClass() || usedUserClass, earlier.madeStronger() || madeStronger);
    }
}
