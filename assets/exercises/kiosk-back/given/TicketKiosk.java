import java.util.ArrayList;
import java.util.List;

/** The receiver: a ticket machine. It records each line that it shows. */
public class TicketKiosk {
    private final List<String> shown = new ArrayList<>();
    private int tickets;

    public void show(String line) {
        shown.add(line);
    }

    public void showTickets() {
        show("tickets: " + tickets);
    }

    public void sellTicket() {
        tickets++;
    }

    public List<String> shown() {
        return List.copyOf(shown);
    }
}
