public class GateRoom {
    private final AlarmBell bell = new AlarmBell();
    private final IronGate gate = new IronGate(bell);
    private final WallLever lever = new WallLever(gate, bell);
    private final FloorPlate plate = new FloorPlate(gate);

    public void pullLever() {
        lever.pull();
    }

    public void stepOnPlate() {
        plate.step();
    }

    public String status() {
        return (gate.isOpen() ? "open" : "closed")
                + (bell.isRinging() ? ", ringing" : ", quiet");
    }
}

record WallLever(IronGate gate, AlarmBell bell) {
    void pull() {
        if (bell.isRinging()) {
            bell.stop();
        } else {
            gate.open();
        }
    }
}

record FloorPlate(IronGate gate) {
    void step() {
        gate.close();
    }
}

class IronGate {
    private final AlarmBell bell;
    private boolean open;

    IronGate(AlarmBell bell) {
        this.bell = bell;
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
            bell.ring();
        }
    }
}
