import java.util.ArrayList;
import java.util.List;

public class NightScheduler {
    private final List<Runnable> onEachTick = new ArrayList<>();
    private final List<RuntimeException> errors = new ArrayList<>();
    private int now;

    public NightScheduler(NightServer server) {
        every(2, () -> server.backUp());
        every(3, () -> server.sendMail());
    }

    void every(int interval, Runnable job) {
        onEachTick.add(() -> {
            if (now % interval == 0) {
                job.run();
            }
        });
    }

    public void tick() {
        now++;
        for (int i = 0; i < onEachTick.size(); i++) {
            try {
                onEachTick.get(i).run();
            } catch (RuntimeException error) {
                errors.add(error);
            }
        }
    }

    int failures() {
        return errors.size();
    }
}
