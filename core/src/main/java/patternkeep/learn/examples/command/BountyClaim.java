package patternkeep.learn.examples.command;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;

/** What the commands of a bounty share. None of them knows another. */
@Role(pattern = COMMAND, as = "shared context")
final class BountyClaim {
    final int kills;
    int bounty;
    int purse;
    int chest;
    int owed;

    BountyClaim(int kills, int chest) {
        this.kills = kills;
        this.chest = chest;
    }

    /** Notes the claim as it is, and returns what puts it back. */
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
