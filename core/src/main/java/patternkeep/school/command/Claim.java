package patternkeep.school.command;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;

/** What the commands of a bounty share. None of them knows another. */
@Role(pattern = COMMAND, as = "shared context")
final class Claim {
    final int heads;
    int bounty;
    int purse;
    int chest;
    int owed;

    Claim(int heads, int chest) {
        this.heads = heads;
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
