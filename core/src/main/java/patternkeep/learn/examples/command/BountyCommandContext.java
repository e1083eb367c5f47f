package patternkeep.learn.examples.command;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;

/** The data that the commands of a bounty share. The commands do not know each other. */
@Role(pattern = COMMAND, as = "shared context")
final class BountyCommandContext {
    final int kills;
    int bounty;
    int purse;
    int chest;
    int owed;

    BountyCommandContext(int kills, int chest) {
        this.kills = kills;
        this.chest = chest;
    }

    /** Copies the claim's values, and returns a task that restores them. */
    Runnable savepoint() {
        int oldBounty = bounty;
        int oldPurse = purse;
        int oldChest = chest;
        int oldOwed = owed;
        return () -> {
            bounty = oldBounty;
            purse = oldPurse;
            chest = oldChest;
            owed = oldOwed;
        };
    }
}
