import java.util.ArrayList;
import java.util.List;

/** The receiver. It records the work that it has done. */
public class NightServer {
    private final List<String> work = new ArrayList<>();
    private boolean diskFull;

    public void backUp() {
        if (diskFull) {
            throw new IllegalStateException("the disk is full");
        }
        work.add("backup");
    }

    public void sendMail() {
        work.add("mail");
    }

    public void setDiskFull(boolean full) {
        diskFull = full;
    }

    public List<String> work() {
        return List.copyOf(work);
    }
}
