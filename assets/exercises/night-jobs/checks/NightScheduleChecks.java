import java.util.ArrayList;
import java.util.List;
import patternkeep.learn.checks.*;

public class NightScheduleChecks {
    private static final String NEEDS =
            "the methods every(int, Runnable) and failures()";

    @Check(value = "A new job runs at its interval", needs = NEEDS)
    void newJob(Checker check) {
        int interval = check.randomInt(2, 7);
        NightScheduler scheduler = new NightScheduler(new NightServer());
        int[] now = {0};
        List<Integer> ran = new ArrayList<>();
        scheduler.every(interval, () -> ran.add(now[0]));
        NightScheduler other = new NightScheduler(new NightServer());
        for (now[0] = 1; now[0] <= 2 * interval + 1; now[0]++) {
            scheduler.tick();
            other.tick();
        }
        check.equal("The judge added a job with the interval " + interval
                + " to one of two schedulers. The ticks on which it ran",
                List.of(interval, 2 * interval), ran);
    }

    @Check(value = "A failure does not stop the other jobs", needs = NEEDS)
    void otherJobs(Checker check) {
        String done = "The judge added the jobs A, B and C for every tick."
                + " B throws an exception. One tick passed.";
        check.step(done);
        NightScheduler scheduler = new NightScheduler(new NightServer());
        List<String> ran = new ArrayList<>();
        scheduler.every(1, () -> ran.add("A"));
        scheduler.every(1, () -> {
            throw new IllegalArgumentException("job B failed");
        });
        scheduler.every(1, () -> ran.add("C"));
        scheduler.tick();
        check.equal(done + " Jobs that finished", List.of("A", "C"), ran);
        check.equal(done + " failures()", 1, scheduler.failures());
    }

    @Check(value = "Late jobs use the same ticks, and each failure counts",
            needs = NEEDS)
    void lateJobs(Checker check) {
        String done = "After tick 1, the judge added two jobs with the interval"
                + " 2. Both throw an exception. Then tick 2 passed.";
        check.step(done);
        NightScheduler scheduler = new NightScheduler(new NightServer());
        Runnable failing = () -> {
            throw new IllegalStateException("the job failed");
        };
        scheduler.tick();
        scheduler.every(2, failing);
        scheduler.every(2, () -> failing.run());
        scheduler.tick();
        check.equal(done + " failures()", 2, scheduler.failures());
    }

    @Check(value = "A failed job runs again later", needs = NEEDS)
    void runsAgain(Checker check) {
        int failed = check.randomInt(1, 4);
        String done = "The disk was full for " + 2 * failed
                + " ticks. Then it had space for 2 ticks.";
        check.step(done);
        NightServer server = new NightServer();
        NightScheduler scheduler = new NightScheduler(server);
        for (int now = 1; now <= 2 * failed + 2; now++) {
            server.setDiskFull(now <= 2 * failed);
            scheduler.tick();
        }
        check.equal(done + " Backups", 1L,
                server.work().stream().filter("backup"::equals).count());
        check.equal(done + " failures()", failed, scheduler.failures());
    }
}
