import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

public class HelpDeskLevel implements TicketHandler {
    private final Map<String, Integer> minutesWaited = new LinkedHashMap<>();
    private final int limit;
    private final TicketHandler next;

    public HelpDeskLevel(int limit, TicketHandler next) {
        this.limit = limit;
        this.next = next;
    }

    @Override
    public void receive(String ticket) {
        minutesWaited.put(ticket, 0);
    }

    /** Returns false if this level does not hold the ticket. */
    public boolean answer(String ticket) {
        return minutesWaited.remove(ticket) != null;
    }

    @Override
    public void onMinute() {
        // First, so that no ticket is counted twice in one minute.
        next.onMinute();
        for (String ticket : List.copyOf(minutesWaited.keySet())) {
            int waited = minutesWaited.get(ticket) + 1;
            minutesWaited.put(ticket, waited);
            if (waited == limit) {
                minutesWaited.remove(ticket);
                next.receive(ticket);
            }
        }
    }
}
