// Fails: The room's rules run when a part reports
interface RoomMediator {
    void report(String event);
}

public class GateRoom implements RoomMediator {
    private final AlarmBell bell = new AlarmBell();
    private final IronGate gate = new IronGate(this);
    private final WallLever lever = new WallLever(this);
    private final FloorPlate plate = new FloorPlate(this);

    @Override
    public void report(String event) {
        switch (event) {
            case "pulled" -> {
                if (bell.isRinging()) {
                    bell.stop();
                } else {
                    gate.open();
                }
            }
            case "closed" -> bell.ring();
        }
    }

    public void pullLever() {
        lever.pull();
    }

    public void stepOnPlate() {
        plate.step();
        gate.close();
    }

    public String status() {
        return (gate.isOpen() ? "open" : "closed")
                + (bell.isRinging() ? ", ringing" : ", quiet");
    }
}

record WallLever(RoomMediator mediator) {
    void pull() {
        mediator.report("pulled");
    }
}

record FloorPlate(RoomMediator mediator) {
    void step() {
        mediator.report("stepped");
    }
}

class IronGate {
    private final RoomMediator mediator;
    private boolean open;

    IronGate(RoomMediator mediator) {
        this.mediator = mediator;
    }

    boolean isOpen() {
        return open;
    }

    void open() {
        open = true;
    }

    void close() {
        if (open) {
            open = false;
            mediator.report("closed");
        }
    }
}
