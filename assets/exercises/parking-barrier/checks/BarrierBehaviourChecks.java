import patternkeep.learn.checks.*;

public class BarrierBehaviourChecks {
    @Check("One barrier works as before")
    void oneBarrier(Checker check) {
        int ticks = check.randomInt(2, 9);
        ParkingBarrier barrier = new ParkingBarrier();
        barrier.tick();
        check.equal("A new barrier after a tick", "closed", barrier.status());
        barrier.turnKey();
        barrier.pay(ticks);
        barrier.tick();
        check.equal("After turnKey, pay and tick", "locked", barrier.status());
        barrier.turnKey();
        check.equal("After a second turnKey", "closed", barrier.status());
        barrier.pay(ticks);
        barrier.turnKey();
        barrier.pay(ticks + 5);
        for (int tick = 1; tick <= ticks; tick++) {
            barrier.tick();
            check.equal("The judge called pay(" + ticks + "). An open barrier"
                    + " ignores turnKey and pay. Status after tick " + tick,
                    tick < ticks ? "open" : "closed", barrier.status());
        }
    }

    @Check("Each open barrier counts its own ticks")
    void twoBarriers(Checker check) {
        int few = check.randomInt(2, 5);
        int many = few + check.randomInt(0, 4);
        ParkingBarrier first = new ParkingBarrier();
        ParkingBarrier second = new ParkingBarrier();
        first.pay(few);
        second.pay(many);
        for (int tick = 1; tick <= many; tick++) {
            first.tick();
            second.tick();
            check.equal("Two barriers were opened for " + few + " and " + many
                    + " ticks. Their status after tick " + tick,
                    (tick < few ? "open" : "closed") + ", "
                            + (tick < many ? "open" : "closed"),
                    first.status() + ", " + second.status());
        }
    }
}
