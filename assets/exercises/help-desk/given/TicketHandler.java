/** A handler in the chain of a help desk. */
public interface TicketHandler {
    void receive(String ticket);

    /** One minute has passed. */
    void onMinute();
}
