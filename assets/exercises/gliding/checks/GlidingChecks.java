import java.util.*;
import patternkeep.learn.checks.*;

public class GlidingChecks {
    private static final int SLAM_DAMAGE = 22;

    @Check("A glide sinks slowly, and can be steered")
    void glide(Checker check) {
        Sandbox game = heroInTheAir(check, "GlidingStance", 20);
        int side = check.pick(-1, 1);
        game.run("use hero RunCommand " + side + " true", "tick 30");
        String what = "The hero glided for half a second, with the " + (side < 0 ? "left" : "right") + " button held";
        expectAbout(check, what + ". Tiles of height lost", 1, 20 - game.number("hero.y"), 0.1);
        expectAbout(check, what + ". Tiles moved to that side", 4, side * game.number("hero.x"), 0.3);
    }

    @Check("A drop goes straight down")
    void drop(Checker check) {
        Sandbox game = heroInTheAir(check, "JumpingStance", 40);
        game.run("use hero RunCommand " + check.pick(-1, 1) + " true", "tick " + check.randomInt(5, 12));
        double x = game.number("hero.x");
        double y = game.number("hero.y");
        game.run("use hero DroppingStance", "tick 30");
        String what = "The hero was moving sideways, and then dropped for half a second";
        expectAbout(check, what + ". Tiles of height lost", 10, y - game.number("hero.y"), 0.4);
        expectAbout(check, what + ". Tiles moved sideways", 0, Math.abs(game.number("hero.x") - x), 0.05);
    }

    @Check("Each stance answers only its own button")
    void buttons(Checker check) {
        Sandbox game = heroInTheAir(check, "GlidingStance", 40);
        List<String> buttons = new ArrayList<>(List.of("jump", "duck", "dive", "dive", "duck", "jump"));
        buttons.addAll(check.shuffled(buttons));
        String stance = "GlidingStance";
        for (String button : buttons) {
            String what = "The stance was " + stance + ", and the " + button + " button was pressed";
            check.step(what);
            switch (button) {
                case "jump" -> game.run("use hero JumpCommand true", "use hero JumpCommand false");
                case "duck" -> game.run("use hero DuckCommand true", "use hero DuckCommand false");
                default -> game.run("use hero DiveCommand");
            }
            if (!button.equals("duck")) {
                stance = button.equals("dive") ? "DroppingStance" : "GlidingStance";
            }
            check.equal(what + ". The stance after that", stance, stanceOfNextTick(check, game));
        }
    }

    @Check("Each entry into a glide adds 1 fatigue")
    void fatigue(Checker check) {
        Sandbox game = heroInTheAir(check, "GlidingStance", 40);
        game.run("tick " + check.randomInt(3, 9));
        check.equal("The hero started to glide, and some ticks passed. Fatigue", 1, game.whole("hero.fatigue"));
        game.saveAndRestore();
        game.run("tick 2");
        check.equal("The game was saved and restored during the first glide. Fatigue", 1, game.whole("hero.fatigue"));
        game.run("use hero DiveCommand", "tick 2");
        check.equal("The hero glided, and then dropped. Fatigue", 1, game.whole("hero.fatigue"));
        game.run("use hero JumpCommand true", "tick 2");
        check.equal("The hero glided, dropped, and glided again. Fatigue", 2, game.whole("hero.fatigue"));
    }

    @Check("Both stances change to standing on the ground")
    void landing(Checker check) {
        for (String stance : List.of("GlidingStance", "DroppingStance")) {
            Sandbox game = heroInTheAir(check, stance, check.pick(0.5, 0.75, 1.0));
            game.run("tick 40");
            String what = "The hero was just above the ground in " + stance + ", and 40 ticks passed";
            expectAbout(check, what + ". Height", 0, game.number("hero.y"), 0.01);
            check.equal(what + ". The stance", "standing", game.text("hero.stance"));
        }
    }

    @Check("Only a drop that reaches the ground slams")
    void slam(Checker check) {
        expectSlams(check, "DroppingStance", "A drop reached the ground", 1, "tick 15");
        expectSlams(check, "GlidingStance", "A glide reached the ground", 0, "tick 40");
        String what = "A drop changed to a glide just above the ground";
        expectSlams(check, "DroppingStance", what, 0, "tick", "tap space", "tick 30");
    }

    private void expectSlams(Checker check, String stance, String what, int expected, String... statements) {
        Sandbox game = heroInTheAir(check, stance, 1);
        game.run("spawn knight target health=5000 x=" + check.pick(-1, 1));
        game.run(statements);
        check.equal(what + ". Slams", expected, (5000 - game.whole("target.health")) / SLAM_DAMAGE);
    }

    private Sandbox heroInTheAir(Checker check, String stance, double height) {
        Sandbox game = check.newSandbox();
        game.run("spawn player hero y=" + height, "use hero " + stance);
        return game;
    }

    /** The object that gets the tick is the current state, whatever name it gives itself. */
    private String stanceOfNextTick(Checker check, Sandbox game) {
        for (Call call : check.callsDuring(() -> game.run("tick"))) {
            if (call.method().equals("tick") && call.receiver() instanceof DroppingStance) {
                return "DroppingStance";
            }
            if (call.method().equals("tick") && call.receiver() instanceof GlidingStance) {
                return "GlidingStance";
            }
        }
        return "another class, named " + game.text("hero.stance");
    }

    private void expectAbout(Checker check, String what, int expected, double actual, double tolerance) {
        check.isTrue(
                Math.abs(actual - expected) <= tolerance,
                what + ": expected about " + expected + ", but got " + Math.round(actual * 100) / 100.0 + ".");
    }
}
