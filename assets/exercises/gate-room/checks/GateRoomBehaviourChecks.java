import java.util.ArrayList;
import java.util.List;
import patternkeep.learn.checks.*;

public class GateRoomBehaviourChecks {
    @Check("The lever opens the gate, and the plate closes it")
    void openAndClose(Checker check) {
        check.step("The judge used the lever and the plate of a new room.");
        GateRoom room = new GateRoom();
        List<String> done = new ArrayList<>();
        for (int i = check.randomInt(1, 3); i > 0; i--) {
            room.stepOnPlate();
            done.add("stepOnPlate");
            expect(check, done, "closed, quiet", room);
        }
        for (int i = check.randomInt(1, 3); i > 0; i--) {
            room.pullLever();
            done.add("pullLever");
            expect(check, done, "open, quiet", room);
        }
        check.equal("The status of a second, new room",
                "closed, quiet", new GateRoom().status());
        room.stepOnPlate();
        done.add("stepOnPlate");
        expect(check, done, "closed, ringing", room);
    }

    @Check("While the bell rings, the lever only stops the bell")
    void bell(Checker check) {
        check.step("The judge used the lever and the plate of a new room.");
        GateRoom room = new GateRoom();
        List<String> done = new ArrayList<>();
        for (int i = check.randomInt(1, 2); i > 0; i--) {
            room.pullLever();
            room.stepOnPlate();
            room.pullLever();
            done.addAll(List.of("pullLever", "stepOnPlate", "pullLever"));
            expect(check, done, "closed, quiet", room);
        }
        room.pullLever();
        done.add("pullLever");
        expect(check, done, "open, quiet", room);
    }

    private void expect(
            Checker check, List<String> done, String status, GateRoom room) {
        check.equal("The judge called " + done + " on a new room. status",
                status, room.status());
    }
}
