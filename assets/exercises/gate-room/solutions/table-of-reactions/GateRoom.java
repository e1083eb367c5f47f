import java.util.HashMap;
import java.util.Map;

public class GateRoom {
    private final Map<String, Runnable> reactions = new HashMap<>();
    private final RoomMediator mediator = event -> reactions.get(event).run();
    private final AlarmBell bell = new AlarmBell();
    private final IronGate gate = new IronGate(mediator);

    public GateRoom() {
        reactions.put("stepped", gate::close);
        reactions.put("closed", bell::ring);
        reactions.put("pulled", () -> {
            if (!bell.isRinging()) {
                gate.open();
            }
            bell.stop();
        });
    }

    public void pullLever() {
        new WallLever(mediator).pull();
    }

    public void stepOnPlate() {
        new FloorPlate(mediator).step();
    }

    public String status() {
        return String.join(", ",
                gate.isOpen() ? "open" : "closed",
                bell.isRinging() ? "ringing" : "quiet");
    }
}
