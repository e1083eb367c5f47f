import java.util.ArrayDeque;
import java.util.Deque;

public class RefundWorkflow {
    private record Always(Runnable work) implements RefundStep {
        public boolean execute() {
            work.run();
            return true;
        }
    }

    private final Deque<RefundStep> waiting = new ArrayDeque<>();

    public RefundWorkflow(RefundDesk desk) {
        waiting.add(new Always(desk::reserve));
        waiting.add(() -> desk.isApproved());
        waiting.add(new Always(desk::pay));
    }

    void add(RefundStep step) {
        waiting.add(step);
    }

    public boolean run() {
        while (!waiting.isEmpty() && waiting.peek().execute()) {
            waiting.remove();
        }
        return waiting.isEmpty();
    }

    String save() {
        return "left " + waiting.size();
    }

    void restore(String saved) {
        int left = Integer.parseInt(saved.substring(5));
        while (waiting.size() > left) {
            waiting.remove();
        }
    }
}
