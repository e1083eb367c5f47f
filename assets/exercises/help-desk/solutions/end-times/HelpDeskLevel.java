import java.util.ArrayList;
import java.util.List;

public class HelpDeskLevel implements TicketHandler {
    private record Waiting(String ticket, int endMinute) {}

    private final List<Waiting> queue = new ArrayList<>();
    private final int limit;
    private final TicketHandler next;
    private int now;

    public HelpDeskLevel(int limit, TicketHandler next) {
        this.limit = limit;
        this.next = next;
    }

    @Override
    public void receive(String ticket) {
        queue.add(new Waiting(ticket, now + limit));
    }

    public boolean answer(String ticket) {
        return queue.removeIf(waiting -> waiting.ticket().equals(ticket));
    }

    @Override
    public void onMinute() {
        now++;
        next.onMinute();
        while (!queue.isEmpty() && queue.get(0).endMinute() <= now) {
            next.receive(queue.remove(0).ticket());
        }
    }
}
