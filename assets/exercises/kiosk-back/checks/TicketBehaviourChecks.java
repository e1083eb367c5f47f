import java.util.ArrayList;
import java.util.List;
import patternkeep.learn.checks.*;

public class TicketBehaviourChecks {
    @Check("The screens work as before")
    void asBefore(Checker check) {
        int tickets = check.randomInt(1, 4);
        TicketKiosk kiosk = new TicketKiosk();
        TicketSession session = new TicketSession(kiosk);
        List<String> expected =
                new ArrayList<>(List.of("home", "tickets: 0", "prices"));
        session.home();
        session.prices();
        for (int sold = 1; sold <= tickets; sold++) {
            session.buy();
            expected.add("tickets: " + sold);
        }
        check.equal("The judge called home, prices, and then buy " + tickets
                + " times. Lines shown", expected, kiosk.shown());
    }
}
