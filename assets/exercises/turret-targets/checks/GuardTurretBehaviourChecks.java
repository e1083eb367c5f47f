import java.util.List;
import patternkeep.learn.checks.*;

public class GuardTurretBehaviourChecks {
    @Check("Each mode chooses the same target as before")
    void modes(Checker check) {
        check.step("The judge called fire in each mode, and on a new turret.");
        int health = check.randomInt(20, 60);
        List<Intruder> seen = check.shuffled(List.of(
                new Intruder("bat", check.randomInt(1, 4), health),
                new Intruder("rat", check.randomInt(5, 9), health - 9),
                new Intruder("ogre", 10, health + 9)));
        GuardTurret turret = new GuardTurret();
        GuardTurret other = new GuardTurret();
        String saw = " saw " + seen + ". fire";
        turret.setMode("weakest");
        check.equal("Mode weakest" + saw, "shoot rat", turret.fire(seen));
        turret.setMode("strongest");
        check.equal("Mode strongest" + saw, "shoot ogre", turret.fire(seen));
        check.equal("A new turret" + saw, "shoot bat", other.fire(seen));
        turret.setMode("nearest");
        check.equal("Mode nearest" + saw, "shoot bat", turret.fire(seen));

        List<Intruder> equal = check.shuffled(List.of(
                new Intruder("bat", 5, health),
                new Intruder("rat", 5, health)));
        for (String mode : List.of("nearest", "weakest", "strongest")) {
            turret.setMode(mode);
            check.equal(
                    "Mode " + mode + " saw equal targets: " + equal + ". fire",
                    "shoot " + equal.get(0).name(), turret.fire(equal));
        }
    }

    @Check("The turret waits when nobody is in range")
    void waits(Checker check) {
        int distance = check.randomInt(11, 30);
        GuardTurret turret = new GuardTurret();
        turret.setMode(check.pick("nearest", "weakest", "strongest"));
        check.step("The only intruder was " + distance + " tiles away.");
        check.equal(
                "The only intruder was " + distance + " tiles away. fire",
                "wait", turret.fire(List.of(new Intruder("bat", distance, 5))));
    }
}
