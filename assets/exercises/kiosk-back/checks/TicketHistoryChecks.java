import java.util.ArrayList;
import java.util.List;
import patternkeep.learn.checks.*;

public class TicketHistoryChecks {
    private static final String NEEDS = "the methods open, runOnce and back";

    private final TicketKiosk kiosk = new TicketKiosk();
    private final List<String> ran = new ArrayList<>();

    @Check(value = "Back runs each earlier chain again", needs = NEEDS)
    void back(Checker check) {
        List<String> names = check.shuffled(List.of("A", "B", "C"));
        String done = "The judge opened the chains " + names + ", with two"
                + " commands each, and ran X once. Then it went back 3 times.";
        check.step(done);
        TicketSession session = new TicketSession(kiosk);
        for (String name : names) {
            session.open(chain(name));
        }
        session.runOnce(chain("X"));
        session.back();
        session.back();
        session.back();
        List<String> expected = new ArrayList<>();
        for (String name : List.of(names.get(0), names.get(1), names.get(2),
                "X", names.get(1), names.get(0))) {
            expected.addAll(List.of(name + 1, name + 2));
        }
        check.equal(done + " Commands that ran", expected, ran);
    }

    @Check(value = "Back with no previous screen does nothing", needs = NEEDS)
    void noPrevious(Checker check) {
        String done = "The judge went back, opened A, went back, opened B,"
                + " and went back.";
        check.step(done);
        TicketSession session = new TicketSession(kiosk);
        session.back();
        session.open(chain("A"));
        session.back();
        session.open(chain("B"));
        session.back();
        check.equal(done + " Commands that ran",
                List.of("A1", "A2", "B1", "B2", "A1", "A2"), ran);
    }

    @Check(value = "buy is not stored in the history", needs = NEEDS)
    void noSecondTicket(Checker check) {
        String done = "The judge called home, buy, prices and back.";
        check.step(done);
        TicketSession session = new TicketSession(kiosk);
        session.home();
        session.buy();
        session.prices();
        session.back();
        check.equal(done + " Lines shown",
                List.of("home", "tickets: 0", "tickets: 1", "prices",
                        "home", "tickets: 1"),
                kiosk.shown());
    }

    @Check(value = "One chain can be in the history twice", needs = NEEDS)
    void sameChain(Checker check) {
        String done = "The judge opened A, B and A again. Then it went back.";
        check.step(done);
        TicketSession session = new TicketSession(kiosk);
        List<Runnable> first = chain("A");
        session.open(first);
        session.open(chain("B"));
        session.open(first);
        ran.clear();
        session.back();
        check.equal(done + " Commands that back ran", List.of("B1", "B2"), ran);
    }

    private List<Runnable> chain(String name) {
        return List.of(() -> ran.add(name + 1), () -> ran.add(name + 2));
    }
}
