interface RoomMediator {
    void report(String event);
}

abstract class RoomPart {
    private final RoomMediator mediator;

    RoomPart(RoomMediator mediator) {
        this.mediator = mediator;
    }

    void send(String event) {
        mediator.report(event);
    }
}

class WallLever extends RoomPart {
    WallLever(RoomMediator mediator) {
        super(mediator);
    }

    void pull() {
        send("pulled");
    }
}

class FloorPlate extends RoomPart {
    FloorPlate(RoomMediator mediator) {
        super(mediator);
    }

    void step() {
        send("stepped");
    }
}

class IronGate extends RoomPart {
    private boolean closed = true;

    IronGate(RoomMediator mediator) {
        super(mediator);
    }

    boolean isOpen() {
        return !closed;
    }

    void open() {
        closed = false;
    }

    void close() {
        if (closed) {
            return;
        }
        closed = true;
        send("closed");
    }
}
