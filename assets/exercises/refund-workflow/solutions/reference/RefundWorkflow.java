import java.util.ArrayList;
import java.util.List;

public class RefundWorkflow {
    private final List<RefundStep> steps = new ArrayList<>();
    private int next;

    public RefundWorkflow(RefundDesk desk) {
        add(() -> {
            desk.reserve();
            return true;
        });
        add(desk::isApproved);
        add(() -> {
            desk.pay();
            return true;
        });
    }

    public void add(RefundStep step) {
        steps.add(step);
    }

    /** Returns true if the refund is complete. */
    public boolean run() {
        while (next < steps.size()) {
            if (!steps.get(next).execute()) {
                return false;
            }
            next++;
        }
        return true;
    }

    public String save() {
        return Integer.toString(next);
    }

    public void restore(String saved) {
        next = Integer.parseInt(saved);
    }
}
