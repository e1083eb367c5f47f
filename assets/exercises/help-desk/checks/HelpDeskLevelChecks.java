import java.util.ArrayList;
import java.util.List;
import patternkeep.learn.checks.*;

public class HelpDeskLevelChecks {
    /** Records each ticket, with the minute in which it arrived. */
    private class LastHandler implements TicketHandler {
        @Override
        public void receive(String ticket) {
            arrived.add(ticket + " in minute " + minute);
        }

        @Override
        public void onMinute() {
            minutesAtEnd++;
        }
    }

    private final List<String> arrived = new ArrayList<>();
    private int minute;
    private int minutesAtEnd;

    @Check("An answered ticket is not passed on")
    void answered(Checker check) {
        int limit = check.randomInt(2, 6);
        String done = "The limit is " + limit + ". The judge answered ticket A"
                + " in minute " + (limit - 1) + ".";
        check.step(done);
        HelpDeskLevel level = new HelpDeskLevel(limit, new LastHandler());
        level.receive("A");
        runMinutes(level, limit - 1);
        check.equal(done + " The result of answer", true, level.answer("A"));
        check.equal(done + " The result of a second answer",
                false, level.answer("A"));
        runMinutes(level, limit);
        check.equal(done + " Tickets passed on", List.of(), arrived);
    }

    @Check("A late ticket moves to the next handler")
    void late(Checker check) {
        int limit = check.randomInt(2, 6);
        String done = "The limit is " + limit + ". Tickets A and B came at the"
                + " start, and C came after one minute. Nobody answered.";
        check.step(done);
        HelpDeskLevel level = new HelpDeskLevel(limit, new LastHandler());
        level.receive("A");
        level.receive("B");
        runMinutes(level, 1);
        level.receive("C");
        runMinutes(level, 2 * limit);
        check.equal(done + " Tickets passed on",
                List.of("A in minute " + limit, "B in minute " + limit,
                        "C in minute " + (limit + 1)),
                arrived.stream().sorted().toList());
        check.equal(done + " The result of answer(\"A\") after that",
                false, level.answer("A"));
    }

    @Check("An answer does not change the other tickets")
    void otherTickets(Checker check) {
        int limit = check.randomInt(2, 6);
        String done = "The limit is " + limit + ". Tickets A and B came at the"
                + " start. The judge answered A after one minute.";
        check.step(done);
        HelpDeskLevel level = new HelpDeskLevel(limit, new LastHandler());
        level.receive("A");
        level.receive("B");
        runMinutes(level, 1);
        level.answer("A");
        runMinutes(level, limit);
        check.equal(done + " Tickets passed on",
                List.of("B in minute " + limit), arrived);
    }

    @Check("Each level has its full time")
    void twoLevels(Checker check) {
        int first = check.randomInt(1, 5);
        int second = check.randomInt(1, 5);
        String done = "Two levels have the limits " + first + " and " + second
                + ". Ticket A came at the start. 12 minutes passed.";
        check.step(done);
        HelpDeskLevel level = new HelpDeskLevel(
                first, new HelpDeskLevel(second, new LastHandler()));
        level.receive("A");
        runMinutes(level, 12);
        check.equal(done + " Calls of onMinute on the last handler",
                12, minutesAtEnd);
        check.equal(done + " Tickets that reached the last handler",
                List.of("A in minute " + (first + second)), arrived);
    }

    private void runMinutes(HelpDeskLevel level, int minutes) {
        for (int i = 0; i < minutes; i++) {
            minute++;
            level.onMinute();
        }
    }
}
