import java.util.List;
import patternkeep.learn.checks.*;

public class ForestRangerChangeChecks {
    private static final String NEEDS = "the interface Companion, and the"
            + " methods adopt(Companion) and companion() in ForestRanger";

    @Check(value = "A new companion works", needs = NEEDS)
    void newCompanion(Checker check) {
        check.step("The ranger adopted the judge's hawk.");
        int n = check.randomInt(3, 60);
        Companion hawk = new Hawk(7, 3);
        ForestRanger ranger = new ForestRanger();
        ranger.adopt(hawk);
        String done = "The judge's hawk has an attack bonus of 7 and a speed"
                + " factor of 3. It stops 1 damage. ";
        check.equal(done + "attack(" + n + ")", n + 7, ranger.attack(n));
        check.equal(done + "speed(" + n + ")", n * 3, ranger.speed(n));
        check.equal(done + "damageTaken(" + n + ")",
                n - 1, ranger.damageTaken(n));
        check.isTrue(ranger.companion() == hawk, "The ranger adopted the"
                + " judge's hawk, but companion() returned something else.");
    }

    @Check(value = "companion() of a ranger who is alone has no effect",
            needs = NEEDS)
    void nullObject(Checker check) {
        check.step("The judge called companion() on a ranger who is alone.");
        ForestRanger ranger = new ForestRanger();
        expectNoEffect(check, "The ranger was new. ", ranger.companion());
        ranger.adopt(new TameWolf());
        ranger.dismiss();
        expectNoEffect(
                check, "The ranger dismissed a wolf. ", ranger.companion());
    }

    @Check(value = "The ranger calls the null object like any other companion",
            needs = NEEDS)
    void noTests(Checker check) {
        check.step("The judge used a ranger who is alone.");
        int n = check.randomInt(3, 60);
        ForestRanger ranger = new ForestRanger();
        expectCall(check, "attack", "attackBonus", () -> ranger.attack(n));
        expectCall(check, "speed", "speedFactor", () -> ranger.speed(n));
        expectCall(
                check, "damageTaken", "protect", () -> ranger.damageTaken(n));
    }

    private void expectNoEffect(Checker check, String done, Companion none) {
        int n = check.randomInt(3, 60);
        check.isTrue(none != null,
                done + "companion(): expected the null object, but got null.");
        check.equal(done + "companion().attackBonus()", 0, none.attackBonus());
        check.equal(done + "companion().speedFactor()", 1, none.speedFactor());
        check.equal(done + "companion().protect(" + n + ")",
                n, none.protect(n));
    }

    private void expectCall(
            Checker check, String asked, String method, Runnable action) {
        List<Call> calls = check.callsDuring(action);
        check.isTrue(
                calls.stream().anyMatch(call -> call.method().equals(method)
                        && call.receiver() instanceof Companion),
                "The judge called " + asked + " on a ranger who is alone. It"
                        + " expected a call of " + method + " on the null"
                        + " object, but there was none.");
    }

    record Hawk(int attackBonus, int speedFactor) implements Companion {
        @Override
        public int protect(int damage) {
            return damage - 1;
        }
    }
}
