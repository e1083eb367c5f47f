import java.util.ArrayList;
import java.util.List;
import patternkeep.learn.checks.*;

public class BarrierStateChecks {
    private static final String NEEDS = "the interface BarrierState, and the"
            + " methods state and setState of ParkingBarrier";

    @Check(value = "Closed barriers share one state, and so do locked barriers",
            needs = NEEDS)
    void shared(Checker check) {
        ParkingBarrier first = new ParkingBarrier();
        ParkingBarrier second = new ParkingBarrier();
        checkShared(check, "Two barriers are new.", "closed", first, second);
        first.pay(1);
        first.tick();
        checkShared(check, "One of two barriers opened and closed.",
                "closed", first, second);
        first.turnKey();
        second.turnKey();
        checkShared(check, "Two barriers were locked.", "locked", first, second);
        first.turnKey();
        checkShared(check, "One barrier was unlocked, and another is new.",
                "closed", first, new ParkingBarrier());
    }

    @Check(value = "The states choose the next state", needs = NEEDS)
    void statesDecide(Checker check) {
        check.step("The judge called turnKey on the states themselves.");
        BarrierState locked = new ParkingBarrier().state().turnKey();
        check.equal("turnKey of the closed state", "locked", locked.name());
        check.equal("turnKey of the locked state",
                "closed", locked.turnKey().name());
    }

    @Check(value = "An open state holds its own ticks", needs = NEEDS)
    void ownData(Checker check) {
        int ticks = check.randomInt(2, 9);
        ParkingBarrier barrier = new ParkingBarrier();
        barrier.pay(ticks);
        BarrierState state = barrier.state();
        for (int tick = 1; tick <= ticks; tick++) {
            state = state.tick();
            check.equal("After pay(" + ticks + "), the judge called tick on the"
                    + " states themselves. Name of the state after tick " + tick,
                    tick < ticks ? "open" : "closed", state.name());
        }
    }

    @Check(value = "A new state needs no edit", needs = NEEDS)
    void newState(Checker check) {
        int ticks = check.randomInt(1, 99);
        List<String> calls = new ArrayList<>();
        ParkingBarrier barrier = new ParkingBarrier();
        barrier.setState(new Broken(calls, 0));
        barrier.pay(ticks);
        barrier.turnKey();
        barrier.tick();
        String done = "The judge set its own state, and made three requests."
                + " Each request returns a new state. ";
        check.equal(done + "Calls that the states got",
                List.of("pay " + ticks, "turnKey", "tick"), calls);
        check.equal(done + "Status", "broken 3", barrier.status());
    }

    private void checkShared(Checker check, String done, String name,
            ParkingBarrier first, ParkingBarrier second) {
        check.equal(done + " Name of the state", name, first.state().name());
        check.isTrue(first.state() == second.state(), done + " Expected one"
                + " shared state object, but got two different objects.");
    }

    private record Broken(List<String> calls, int number)
            implements BarrierState {
        public String name() {
            return "broken " + number;
        }

        public BarrierState pay(int ticks) {
            return next("pay " + ticks);
        }

        public BarrierState turnKey() {
            return next("turnKey");
        }

        public BarrierState tick() {
            return next("tick");
        }

        private BarrierState next(String call) {
            calls.add(call);
            return new Broken(calls, number + 1);
        }
    }
}
