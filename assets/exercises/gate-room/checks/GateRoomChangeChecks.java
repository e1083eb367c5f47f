import java.util.ArrayList;
import java.util.List;
import patternkeep.learn.checks.*;

public class GateRoomChangeChecks {
    private static final String NEEDS = "the interface RoomMediator, and"
            + " constructors of WallLever, FloorPlate and IronGate that take"
            + " only a RoomMediator";

    private IronGate gate;

    @Check(value = "Each part reports its event to the mediator", needs = NEEDS)
    void reports(Checker check) {
        check.step("The judge used each part with its own mediator.");
        List<String> events = new ArrayList<>();
        RoomMediator mediator = event -> {
            events.add(event);
            check.isTrue(!"closed".equals(event) || !gate.isOpen(),
                    "The gate reported \"closed\" while isOpen() was still"
                            + " true. Close the gate before the report.");
        };
        gate = new IronGate(mediator);
        WallLever lever = new WallLever(mediator);
        FloorPlate plate = new FloorPlate(mediator);
        lever.pull();
        plate.step();
        check.equal("The judge called pull and step. Reports",
                List.of("pulled", "stepped"), events);
        events.clear();
        gate.open();
        int times = check.randomInt(2, 5);
        for (int i = 0; i < times; i++) {
            gate.close();
        }
        check.equal(
                "The judge called open once, and then close " + times
                        + " times. Reports",
                List.of("closed"), events);
    }

    @Check(value = "No part calls another part", needs = NEEDS)
    void noDirectCalls(Checker check) {
        check.step("The judge used the lever and the plate of a new room.");
        GateRoom room = new GateRoom();
        List<Call> calls = check.callsDuring(() -> {
            room.pullLever();
            room.stepOnPlate();
            room.pullLever();
        });
        for (Call call : calls) {
            String from = partName(call.caller());
            String to = partName(call.receiver());
            check.isTrue(from.isEmpty() || to.isEmpty() || from.equals(to),
                    "In GateRoom, the " + from + " called " + call.method()
                            + " of the " + to + ". A part may call only the"
                            + " mediator.");
        }
    }

    @Check(value = "The room's rules run when a part reports", needs = NEEDS)
    void rulesInMediator(Checker check) {
        check.step("The judge used the lever and the plate of a new room.");
        GateRoom room = new GateRoom();
        check.isTrue(
                runsInside(check.callsDuring(room::pullLever), "pull", "open"),
                "The judge called pullLever. It expected the mediator to open"
                        + " the gate while the lever's pull was running, but"
                        + " that did not happen.");
        check.isTrue(
                runsInside(
                        check.callsDuring(room::stepOnPlate), "step", "ring"),
                "The gate was open, and the judge called stepOnPlate. It"
                        + " expected the mediator to ring the bell while the"
                        + " plate's step was running, but that did not"
                        + " happen.");
    }

    @Check(value = "The parts work in a room with other rules", needs = NEEDS)
    void otherRoom(Checker check) {
        check.step("The judge used each part with its own mediator.");
        RoomMediator mediator = event -> {
            if ("stepped".equals(event)) {
                gate.open();
            } else if ("pulled".equals(event)) {
                gate.close();
            }
        };
        gate = new IronGate(mediator);
        WallLever lever = new WallLever(mediator);
        FloorPlate plate = new FloorPlate(mediator);
        for (int i = check.randomInt(1, 3); i > 0; i--) {
            plate.step();
            check.equal("In the judge's room, the plate opens the gate."
                    + " isOpen after step", true, gate.isOpen());
            lever.pull();
            check.equal("In the judge's room, the lever closes the gate."
                    + " isOpen after pull", false, gate.isOpen());
        }
    }

    /** Whether the inner method began while a part's outer method ran. */
    private boolean runsInside(List<Call> calls, String outer, String inner) {
        Call running = null;
        for (Call call : calls) {
            if (running != null && call.depth() <= running.depth()) {
                running = null;
            }
            if (running != null && call.method().equals(inner)) {
                return true;
            }
            if (running == null && call.method().equals(outer)
                    && !partName(call.receiver()).isEmpty()) {
                running = call;
            }
        }
        return false;
    }

    /** Empty for an object that is not a part. */
    private String partName(Object object) {
        if (object instanceof WallLever) {
            return "lever";
        }
        if (object instanceof FloorPlate) {
            return "plate";
        }
        if (object instanceof IronGate) {
            return "gate";
        }
        return object instanceof AlarmBell ? "bell" : "";
    }
}
