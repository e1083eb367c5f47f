// Fails: buy is not stored in the history
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

public class TicketSession {
    private final Deque<List<Runnable>> history = new ArrayDeque<>();
    private final TicketKiosk kiosk;

    public TicketSession(TicketKiosk kiosk) {
        this.kiosk = kiosk;
    }

    public void home() {
        open(List.of(() -> kiosk.show("home"), kiosk::showTickets));
    }

    public void prices() {
        open(List.of(() -> kiosk.show("prices")));
    }

    public void buy() {
        open(List.of(kiosk::sellTicket, kiosk::showTickets));
    }

    public void open(List<Runnable> chain) {
        runOnce(chain);
        history.push(chain);
    }

    public void runOnce(List<Runnable> chain) {
        for (Runnable command : chain) {
            command.run();
        }
    }

    public void back() {
        if (history.size() > 1) {
            history.pop();
            runOnce(history.peek());
        }
    }
}
