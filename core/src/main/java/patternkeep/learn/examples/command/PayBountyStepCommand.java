package patternkeep.learn.examples.command;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.CreatureKind;

/** One step of paying a bounty. It fails by throwing. */
@Role(pattern = COMMAND, as = "command")
interface PayBountyStepCommand {
    int WAGES = 50;

    void execute(BountyCommandContext claim);

    @Role(pattern = COMMAND, as = "concrete command")
    record Price() implements PayBountyStepCommand {
        @Override
        public void execute(BountyCommandContext claim) {
            claim.bounty = claim.kills * CreatureKind.GOBLIN.killPoints();
        }
    }

    @Role(pattern = COMMAND, as = "concrete command")
    record FillPurse() implements PayBountyStepCommand {
        @Override
        public void execute(BountyCommandContext claim) {
            claim.purse += claim.bounty;
        }
    }

    @Role(pattern = COMMAND, as = "concrete command")
    record DrawOnChest() implements PayBountyStepCommand {
        @Override
        public void execute(BountyCommandContext claim) {
            if (claim.chest < claim.bounty) {
                throw new IllegalStateException("the chest has too little gold");
            }
            claim.chest -= claim.bounty;
        }
    }

    @Role(pattern = COMMAND, as = "precondition")
    record HasHeads() implements PayBountyStepCommand {
        @Override
        public void execute(BountyCommandContext claim) {
            if (claim.kills <= 0) {
                throw new IllegalStateException("no goblin was killed");
            }
        }
    }

    @Role(pattern = COMMAND, as = "postcondition")
    record WagesAreLeft() implements PayBountyStepCommand {
        @Override
        public void execute(BountyCommandContext claim) {
            if (claim.chest < WAGES) {
                throw new IllegalStateException("the chest has less than " + WAGES + " gold");
            }
        }
    }

    @Role(pattern = COMMAND, as = "failure handler")
    record Promise() implements PayBountyStepCommand {
        @Override
        public void execute(BountyCommandContext claim) {
            claim.owed += claim.bounty;
        }
    }
}
