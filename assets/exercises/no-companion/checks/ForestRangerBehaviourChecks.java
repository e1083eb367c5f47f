import patternkeep.learn.checks.*;

public class ForestRangerBehaviourChecks {
    @Check("A ranger with a wolf has the same numbers as before")
    void withWolf(Checker check) {
        check.step("The ranger adopted a wolf.");
        int n = check.randomInt(3, 60);
        ForestRanger ranger = new ForestRanger();
        ranger.adopt(new TameWolf());
        String done = "The ranger adopted a wolf. ";
        check.equal(done + "attack(" + n + ")", n + 4, ranger.attack(n));
        check.equal(done + "speed(" + n + ")", n * 2, ranger.speed(n));
        check.equal(done + "damageTaken(" + n + ")",
                n / 2, ranger.damageTaken(n));
    }

    @Check("A ranger who is alone has the same numbers as before")
    void alone(Checker check) {
        ForestRanger ranger = new ForestRanger();
        ranger.adopt(new TameWolf());
        expectAlone(check, "The ranger was new.", new ForestRanger());
        ranger.dismiss();
        expectAlone(check, "The ranger dismissed a wolf.", ranger);
    }

    private void expectAlone(Checker check, String done, ForestRanger ranger) {
        int n = check.randomInt(3, 60);
        check.step(done);
        check.equal(done + " attack(" + n + ")", n, ranger.attack(n));
        check.equal(done + " speed(" + n + ")", n, ranger.speed(n));
        check.equal(done + " damageTaken(" + n + ")", n, ranger.damageTaken(n));
    }
}
