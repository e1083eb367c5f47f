import java.util.*;
import patternkeep.learn.checks.*;

public class FleeBehaviourChecks {
    @Check("A fleeing enemy walks away from a near player")
    void walksAway(Checker check) {
        for (int side : List.of(1, -1)) {
            double distance = check.pick(1.0, 1.5, 2.0, 2.5);
            Sandbox game = fleeingGoblin(check, side * distance);
            game.run("tick 30");
            double walked = side * game.number("grub.x") - distance;
            check.isTrue(
                    walked > 2.4 && walked < 2.8,
                    "The goblin was " + distance + " tiles to the " + (side < 0 ? "left" : "right")
                            + " of the player. Tiles that it walked away in half a second: expected about 2.6, but got "
                            + rounded(walked) + ".");
        }
    }

    @Check("A fleeing enemy stops 6 tiles from the player")
    void stops(Checker check) {
        int side = check.pick(-1, 1);
        Sandbox game = fleeingGoblin(check, side * check.randomInt(3, 5));
        game.run("tick 70");
        expectSafeDistance(check, game, "The goblin fled for 70 ticks");
        game.run("move hero " + side * 2 + " 0", "tick 50");
        expectSafeDistance(check, game, "The goblin had stopped. Then the player came 2 tiles nearer");
        check.equal("The goblin only had to flee. Attacks that it made", 0, game.whole("grub.shots"));
    }

    private Sandbox fleeingGoblin(Checker check, double x) {
        Sandbox game = check.newSandbox();
        game.run("spawn player hero", "spawn goblin grub x=" + x, "tick", "use grub FleeBehaviour");
        return game;
    }

    private void expectSafeDistance(Checker check, Sandbox game, String what) {
        double distance = Math.abs(game.number("grub.x - hero.x"));
        check.isTrue(
                distance >= 6 && distance < 6.6,
                what + ". Its distance from the player: expected a little over 6, but got " + rounded(distance) + ".");
    }

    private double rounded(double number) {
        return Math.round(number * 10) / 10.0;
    }
}
