import java.util.List;

public class TicketSession {
    private record Screen(List<Runnable> chain, Screen previous) {}

    private final TicketKiosk kiosk;
    private Screen current;

    public TicketSession(TicketKiosk kiosk) {
        this.kiosk = kiosk;
    }

    public void home() {
        open(List.of(() -> kiosk.show("home"), () -> kiosk.showTickets()));
    }

    public void prices() {
        open(List.of(() -> kiosk.show("prices")));
    }

    public void buy() {
        runOnce(List.of(() -> kiosk.sellTicket(), () -> kiosk.showTickets()));
    }

    void open(List<Runnable> chain) {
        runOnce(chain);
        current = new Screen(chain, current);
    }

    void runOnce(List<Runnable> chain) {
        chain.forEach(Runnable::run);
    }

    void back() {
        if (current != null && current.previous() != null) {
            current = current.previous();
            runOnce(current.chain());
        }
    }
}
