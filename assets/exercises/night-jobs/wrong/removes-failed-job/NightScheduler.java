// Fails: A failed job runs again later
import java.util.ArrayList;
import java.util.List;

public class NightScheduler {
    private record Entry(int interval, Runnable job) {}

    private final List<Entry> entries = new ArrayList<>();
    private int now;
    private int failures;

    public NightScheduler(NightServer server) {
        every(2, server::backUp);
        every(3, server::sendMail);
    }

    public void every(int interval, Runnable job) {
        entries.add(new Entry(interval, job));
    }

    public void tick() {
        now++;
        for (Entry entry : List.copyOf(entries)) {
            if (now % entry.interval() == 0) {
                try {
                    entry.job().run();
                } catch (RuntimeException failure) {
                    failures++;
                    entries.remove(entry);
                }
            }
        }
    }

    public int failures() {
        return failures;
    }
}
