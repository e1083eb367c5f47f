public class NightScheduler {
    private final NightServer server;
    private int now;

    public NightScheduler(NightServer server) {
        this.server = server;
    }

    public void tick() {
        now++;
        if (now % 2 == 0) {
            server.backUp();
        }
        if (now % 3 == 0) {
            server.sendMail();
        }
    }
}
