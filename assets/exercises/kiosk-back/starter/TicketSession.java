public class TicketSession {
    private final TicketKiosk kiosk;

    public TicketSession(TicketKiosk kiosk) {
        this.kiosk = kiosk;
    }

    public void home() {
        kiosk.show("home");
        kiosk.showTickets();
    }

    public void prices() {
        kiosk.show("prices");
    }

    public void buy() {
        kiosk.sellTicket();
        kiosk.showTickets();
    }
}
