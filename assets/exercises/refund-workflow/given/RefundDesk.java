import java.util.ArrayList;
import java.util.List;

/** The receiver. It records the work that it has done. */
public class RefundDesk {
    private final List<String> work = new ArrayList<>();
    private boolean approved;

    public void reserve() {
        work.add("reserve");
    }

    public void approve() {
        approved = true;
    }

    public boolean isApproved() {
        return approved;
    }

    public void pay() {
        work.add("pay");
    }

    public List<String> work() {
        return List.copyOf(work);
    }
}
