package patternkeep.school.command;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.Kind;

/** One step of paying a bounty. It fails by throwing. */
@Role(pattern = COMMAND, as = "command")
interface Errand {
    int WAGES = 50;

    void execute(Claim claim);

    @Role(pattern = COMMAND, as = "concrete command")
    record Price() implements Errand {
        @Override
        public void execute(Claim claim) {
            claim.bounty = claim.heads * Kind.GOBLIN.bounty();
        }
    }

    @Role(pattern = COMMAND, as = "concrete command")
    record FillPurse() implements Errand {
        @Override
        public void execute(Claim claim) {
            claim.purse += claim.bounty;
        }
    }

    @Role(pattern = COMMAND, as = "concrete command")
    record DrawOnChest() implements Errand {
        @Override
        public void execute(Claim claim) {
            if (claim.chest < claim.bounty) {
                throw new IllegalStateException("the chest is short");
            }
            claim.chest -= claim.bounty;
        }
    }

    @Role(pattern = COMMAND, as = "precondition")
    record HasHeads() implements Errand {
        @Override
        public void execute(Claim claim) {
            if (claim.heads <= 0) {
                throw new IllegalStateException("no goblin was slain");
            }
        }
    }

    @Role(pattern = COMMAND, as = "postcondition")
    record WagesAreLeft() implements Errand {
        @Override
        public void execute(Claim claim) {
            if (claim.chest < WAGES) {
                throw new IllegalStateException("too little is left for wages");
            }
        }
    }

    @Role(pattern = COMMAND, as = "failure handler")
    record Promise() implements Errand {
        @Override
        public void execute(Claim claim) {
            claim.owed += claim.bounty;
        }
    }
}
