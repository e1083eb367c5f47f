import java.util.List;
import patternkeep.learn.checks.*;

public class RefundBehaviourChecks {
    @Check("The refund works as before")
    void asBefore(Checker check) {
        RefundDesk desk = new RefundDesk();
        RefundWorkflow workflow = new RefundWorkflow(desk);
        int runs = check.randomInt(2, 5);
        for (int i = 1; i <= runs; i++) {
            check.equal("Nobody has approved. The result of run number " + i,
                    false, workflow.run());
        }
        desk.approve();
        check.equal("run() after the approval", true, workflow.run());
        check.equal("run() after the end", true, workflow.run());
        check.equal("The judge called run before and after the approval."
                + " Work done", List.of("reserve", "pay"), desk.work());
    }
}
