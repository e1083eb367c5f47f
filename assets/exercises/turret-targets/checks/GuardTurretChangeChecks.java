import java.util.ArrayList;
import java.util.List;
import patternkeep.learn.checks.*;

public class GuardTurretChangeChecks {
    private static final String NEEDS = "the interface TargetRule, and the"
            + " methods setRule and rule in GuardTurret";

    @Check(value = "A new rule works until setMode replaces it", needs = NEEDS)
    void newRule(Checker check) {
        check.step("The judge called setRule and setMode, and fired.");
        List<Intruder> seen = intruders(check);
        GuardTurret turret = new GuardTurret();
        turret.setRule(inRange -> inRange.get(inRange.size() - 1));
        check.equal(
                "The judge's rule chooses the last of " + seen + ". fire",
                "shoot " + seen.get(2).name(), turret.fire(seen));
        turret.setRule(inRange -> new Intruder("the old target", 1, 1));
        turret.setMode("weakest");
        check.equal(
                "The judge called setRule, then setMode(\"weakest\"). fire",
                "shoot rat", turret.fire(seen));
    }

    @Check(value = "A rule receives only the intruders in range", needs = NEEDS)
    void range(Checker check) {
        check.step(
                "The judge called fire with and without an intruder in range.");
        Intruder near = new Intruder("bat", check.randomInt(1, 10), 5);
        Intruder far = new Intruder("rat", check.randomInt(11, 30), 5);
        List<Intruder> received = new ArrayList<>();
        GuardTurret turret = new GuardTurret();
        turret.setRule(inRange -> {
            check.isTrue(!inRange.isEmpty(), "Nobody was in range, but the"
                    + " turret called the rule with an empty list.");
            received.addAll(inRange);
            return inRange.get(0);
        });
        turret.fire(List.of(far, near));
        check.equal(
                "The turret saw " + List.of(far, near) + ". The rule received",
                List.of(near), received);
        check.equal(
                "The turret had a new rule, and nobody was in range. fire",
                "wait", turret.fire(List.of(far)));
    }

    @Check(value = "Each old mode is a rule that works in another turret",
            needs = NEEDS)
    void oldModes(Checker check) {
        check.step(
                "The judge gave rule() of one turret to another, and fired.");
        List<String> modes = List.of("nearest", "weakest", "strongest");
        List<String> targets = List.of("bat", "rat", "ogre");
        List<Intruder> seen = intruders(check);
        GuardTurret first = new GuardTurret();
        check.isTrue(first.rule() != null, "rule() of a new turret returned"
                + " null. It must return the rule of the mode nearest.");
        for (int i = 0; i < modes.size(); i++) {
            first.setMode(modes.get(i));
            TargetRule rule = first.rule();
            check.isTrue(rule != null, "After setMode(\"" + modes.get(i)
                    + "\"), rule() returned null. Each mode must be a rule.");
            first.setMode(modes.get((i + 1) % modes.size()));
            GuardTurret second = new GuardTurret();
            second.setRule(rule);
            check.equal(
                    "The judge gave the rule of the mode " + modes.get(i)
                            + " to a second turret. Then it changed the mode"
                            + " of the first turret. fire of the second turret",
                    "shoot " + targets.get(i), second.fire(seen));
        }
    }

    @Check(value = "Each mode has its own code", needs = NEEDS)
    void ownCode(Checker check) {
        check.step("The judge fired in the modes nearest and weakest.");
        List<Intruder> seen = intruders(check);
        GuardTurret nearest = new GuardTurret();
        GuardTurret weakest = new GuardTurret();
        weakest.setMode("weakest");
        check.isTrue(
                !check.runSameCode(() -> nearest.fire(seen),
                        () -> weakest.fire(seen), "Intruder"),
                "The modes nearest and weakest ran the same code. Write a class"
                        + " or a lambda for each, with no test of the mode.");
    }

    private List<Intruder> intruders(Checker check) {
        int health = check.randomInt(20, 60);
        return check.shuffled(List.of(
                new Intruder("bat", check.randomInt(1, 4), health),
                new Intruder("rat", check.randomInt(5, 9), health - 9),
                new Intruder("ogre", 10, health + 9)));
    }
}
