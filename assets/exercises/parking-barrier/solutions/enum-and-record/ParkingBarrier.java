interface BarrierState {
    String name();

    default BarrierState pay(int ticks) {
        return this;
    }

    default BarrierState turnKey() {
        return this;
    }

    default BarrierState tick() {
        return this;
    }
}

enum FixedBarrierState implements BarrierState {
    closed,
    locked;

    @Override
    public BarrierState pay(int ticks) {
        return this == closed ? new Countdown(ticks) : this;
    }

    @Override
    public BarrierState turnKey() {
        return this == closed ? locked : closed;
    }
}

record Countdown(int left) implements BarrierState {
    @Override
    public String name() {
        return "open";
    }

    @Override
    public BarrierState tick() {
        return left == 1
                ? FixedBarrierState.closed
                : new Countdown(left - 1);
    }
}

public class ParkingBarrier {
    private BarrierState state = FixedBarrierState.closed;

    public void pay(int ticks) {
        state = state.pay(ticks);
    }

    public void turnKey() {
        state = state.turnKey();
    }

    public void tick() {
        state = state.tick();
    }

    public String status() {
        return state.name();
    }

    BarrierState state() {
        return state;
    }

    void setState(BarrierState next) {
        state = next;
    }
}
