import java.util.ArrayList;
import java.util.List;
import patternkeep.learn.checks.*;

public class RefundRestartChecks {
    private static final String NEEDS = "the methods add, save and restore";

    @Check(value = "A restart repeats no step", needs = NEEDS)
    void restart(Checker check) {
        String done = "The judge ran a workflow until it waited, saved it,"
                + " and restored it in a new object.";
        check.step(done);
        RefundDesk desk = new RefundDesk();
        RefundWorkflow first = new RefundWorkflow(desk);
        first.run();
        RefundWorkflow second = new RefundWorkflow(desk);
        second.restore(first.save());
        check.equal(done + " run() before the approval", false, second.run());
        desk.approve();
        check.equal(done + " run() after the approval", true, second.run());
        check.equal(done + " Work done",
                List.of("reserve", "pay"), desk.work());
    }

    @Check(value = "New steps can wait and continue too", needs = NEEDS)
    void newSteps(Checker check) {
        int count = check.randomInt(9, 12);
        String done = "The judge added " + count + " steps, which each wait"
                + " once. It restarted the workflow after every run.";
        check.step(done);
        RefundDesk desk = new RefundDesk();
        desk.approve();
        List<Integer> calls = new ArrayList<>();
        List<Integer> expected = new ArrayList<>();
        String saved = workflow(desk, count, calls).save();
        for (int run = 0; run <= count; run++) {
            RefundWorkflow workflow = workflow(desk, count, calls);
            workflow.restore(saved);
            check.equal(done + " The result of run number " + (run + 1),
                    run == count, workflow.run());
            saved = workflow.save();
        }
        for (int step = 1; step <= count; step++) {
            expected.addAll(List.of(step, step));
        }
        check.equal(done + " The new steps that were called", expected, calls);
        check.equal(done + " Work done",
                List.of("reserve", "pay"), desk.work());
    }

    private RefundWorkflow workflow(
            RefundDesk desk, int count, List<Integer> calls) {
        RefundWorkflow workflow = new RefundWorkflow(desk);
        for (int i = 1; i <= count; i++) {
            Integer step = i;
            workflow.add(() -> {
                boolean calledBefore = calls.contains(step);
                calls.add(step);
                return calledBefore;
            });
        }
        return workflow;
    }
}
