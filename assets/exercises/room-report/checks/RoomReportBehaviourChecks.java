import java.util.List;
import patternkeep.learn.checks.*;

public class RoomReportBehaviourChecks {
    @Check("Gold and danger are counted as before")
    void totals(Checker check) {
        check.step("The judge called gold and danger.");
        int coins = check.randomInt(10, 90);
        int damage = check.randomInt(10, 90);
        List<RoomThing> room = check.shuffled(List.<RoomThing>of(
                new GoldPile(coins), new SpikeTrap(damage),
                new RoomGuard(4, 3), new GoldPile(100)));
        RoomReport report = new RoomReport();
        for (String time : List.of("", ", asked a second time")) {
            check.equal("The room held " + room + ". gold" + time,
                    coins + 103, report.gold(room));
            check.equal("The room held " + room + ". danger" + time,
                    damage + 8, report.danger(room));
        }
        check.equal("The room was empty. gold", 0, report.gold(List.of()));
    }
}
