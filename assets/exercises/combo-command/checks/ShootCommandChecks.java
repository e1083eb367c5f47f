import patternkeep.learn.checks.*;

public class ShootCommandChecks {
    @Check("Each execution of ShootCommand fires one shot")
    void oneShot(Checker check) {
        Sandbox game = check.newSandbox();
        game.run("spawn player hero");
        for (int times = 1; times <= 2; times++) {
            game.run("use hero ShootCommand " + check.randomInt(0, 180), "tick 40");
            String what = "ShootCommand was executed " + (times == 1 ? "once" : "twice") + ", and some time passed";
            check.equal(what + ". Shots fired", times, game.whole("hero.shots"));
            check.isTrue(
                    game.isTrue("hero.lastshot == normal"),
                    what + ". Expected a shot from the primary trigger, but it came from the secondary trigger.");
        }
    }

    @Check("ShootCommand fires in its own direction")
    void direction(Checker check) {
        for (int degrees : new int[] {180, 0, check.randomInt(30, 60), check.randomInt(120, 150)}) {
            double radians = Math.toRadians(degrees);
            long x = Math.round(6 * Math.cos(radians));
            double y = Math.max(0, Math.round(x * Math.tan(radians) * 4) / 4.0);
            Sandbox game = check.newSandbox();
            // A banner does not fall, so it can be a target in the air.
            game.run("spawn player hero", "spawn banner target x=" + x + " y=" + y);
            game.run("use hero ShootCommand " + degrees, "tick 20");
            check.isTrue(
                    game.whole("target.health") < 70,
                    "ShootCommand(" + degrees + ") was executed. Expected a hit on the target in that direction, "
                            + "but the target was not hit.");
        }
    }
}
