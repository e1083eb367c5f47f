// Fails: Closed barriers share one state, and so do locked barriers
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

class ClosedBarrier implements BarrierState {
    static final BarrierState SHARED = new ClosedBarrier();

    @Override
    public String name() {
        return "closed";
    }

    @Override
    public BarrierState pay(int ticks) {
        return new OpenBarrier(ticks);
    }

    @Override
    public BarrierState turnKey() {
        return LockedBarrier.SHARED;
    }
}

class LockedBarrier implements BarrierState {
    static final BarrierState SHARED = new LockedBarrier();

    @Override
    public String name() {
        return "locked";
    }

    @Override
    public BarrierState turnKey() {
        return ClosedBarrier.SHARED;
    }
}

class OpenBarrier implements BarrierState {
    private int ticksLeft;

    OpenBarrier(int ticks) {
        ticksLeft = ticks;
    }

    @Override
    public String name() {
        return "open";
    }

    @Override
    public BarrierState tick() {
        ticksLeft--;
        return ticksLeft > 0 ? this : new ClosedBarrier();
    }
}

public class ParkingBarrier {
    private BarrierState state = ClosedBarrier.SHARED;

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
