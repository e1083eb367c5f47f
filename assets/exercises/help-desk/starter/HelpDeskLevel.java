import java.util.ArrayList;
import java.util.List;

public class HelpDeskLevel implements TicketHandler {
    private final List<String> tickets = new ArrayList<>();

    public HelpDeskLevel(int limit, TicketHandler next) {
    }

    @Override
    public void receive(String ticket) {
        tickets.add(ticket);
    }

    /** Returns false if this level does not hold the ticket. */
    public boolean answer(String ticket) {
        return tickets.remove(ticket);
    }

    @Override
    public void onMinute() {
    }
}
