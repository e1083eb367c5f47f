package patternkeep.learn.examples.command;

import static patternkeep.rules.DesignPattern.COMMAND;

import java.util.List;
import patternkeep.rules.Role;

/** Pays gold after a person approves. While it waits, it can be saved as text and restored. */
@Role(pattern = COMMAND, as = "invoker")
final class ApprovalWorkflow {
    private static final List<Step> STEPS = List.of(new TakeGold(), new WaitForApproval(), new PayGold());

    private final GoldAccount chest;
    private final GoldAccount purse;
    private final int amount;
    private int next;
    private boolean approved;

    ApprovalWorkflow(GoldAccount chest, GoldAccount purse, int amount) {
        this.chest = chest;
        this.purse = purse;
        this.amount = amount;
    }

    /** Runs steps until one must wait, or until all are done. */
    void run() {
        while (next < STEPS.size()) {
            boolean done = STEPS.get(next).execute(this);
            if (!done) {
                return;
            }
            next++;
        }
    }

    void approve() {
        approved = true;
    }

    String save() {
        return "next=" + next + " amount=" + amount + " approved=" + approved;
    }

    /** The accounts are not part of the text, because they exist without the workflow. */
    static ApprovalWorkflow restore(String saved, GoldAccount chest, GoldAccount purse) {
        String[] words = saved.split("[ =]", -1);
        ApprovalWorkflow workflow = new ApprovalWorkflow(chest, purse, Integer.parseInt(words[3]));
        workflow.next = Integer.parseInt(words[1]);
        workflow.approved = Boolean.parseBoolean(words[5]);
        return workflow;
    }

    /** One command of the workflow. It returns false if it must wait. */
    @Role(pattern = COMMAND, as = "command")
    interface Step {
        boolean execute(ApprovalWorkflow workflow);
    }

    @Role(pattern = COMMAND, as = "concrete command")
    record TakeGold() implements Step {
        @Override
        public boolean execute(ApprovalWorkflow workflow) {
            return workflow.chest.charge(workflow.amount);
        }
    }

    @Role(pattern = COMMAND, as = "concrete command")
    record WaitForApproval() implements Step {
        @Override
        public boolean execute(ApprovalWorkflow workflow) {
            return workflow.approved;
        }
    }

    @Role(pattern = COMMAND, as = "concrete command")
    record PayGold() implements Step {
        @Override
        public boolean execute(ApprovalWorkflow workflow) {
            workflow.purse.refund(workflow.amount);
            return true;
        }
    }
}
