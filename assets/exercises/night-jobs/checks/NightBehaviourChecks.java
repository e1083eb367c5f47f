import java.util.ArrayList;
import java.util.List;
import patternkeep.learn.checks.*;

public class NightBehaviourChecks {
    @Check("The two jobs run as before")
    void asBefore(Checker check) {
        int ticks = check.randomInt(6, 14);
        NightServer server = new NightServer();
        NightScheduler scheduler = new NightScheduler(server);
        List<String> expected = new ArrayList<>();
        for (int now = 1; now <= ticks; now++) {
            scheduler.tick();
            if (now % 2 == 0) {
                expected.add("backup");
            }
            if (now % 3 == 0) {
                expected.add("mail");
            }
        }
        check.equal("The jobs that ran in " + ticks + " ticks",
                expected, server.work());
    }
}
