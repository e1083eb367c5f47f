import java.util.*;
import patternkeep.learn.checks.*;
import patternkeep.rules.weapons.*;

public class CycleShotChecks {
    private final List<FireMode> modes = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final List<Integer> cooldowns = new ArrayList<>();

    @Check("BothWaysShot fires its projectile forwards and backwards")
    void bothWays(Checker check) {
        Projectile own = new Projectile("arrow", check.randomInt(1, 30), 20, 10, 0.3, 0);
        FireMode mode = new BothWaysShot(own);
        for (int shot = 1; shot <= 2; shot++) {
            String what = "A BothWaysShot fired shot number " + shot;
            List<Integer> angles = new ArrayList<>();
            check.step(what);
            mode.fire((projectile, degrees) -> {
                check.equal(what + ". The projectile", own, projectile);
                angles.add(Math.floorMod(degrees, 360));
            });
            Collections.sort(angles);
            check.equal(what + ". Degrees of its projectiles", List.of(0, 180), angles);
            check.equal(what + ". Its cool-down", 40, mode.cooldownTicks());
        }
    }

    @Check("The modes fire one after the other")
    void turns(Checker check) {
        for (int count : List.of(check.randomInt(3, 5), 1)) {
            makeModes(check, count);
            FireMode cycle = new CycleShot(modes);
            for (int shot = 0; shot <= 2 * count; shot++) {
                expectShot(check, cycle, shot, "A cycle had the modes " + names);
            }
        }
    }

    @Check("One mode can be in the list twice")
    void repeatedMode(Checker check) {
        makeModes(check, 2);
        modes.add(0, modes.get(0));
        names.add(0, names.get(0));
        FireMode cycle = new CycleShot(modes);
        for (int shot = 0; shot < 6; shot++) {
            expectShot(check, cycle, shot, "A cycle had the modes " + names);
        }
    }

    @Check("The cool-down is that of the mode that fired last")
    void cooldown(Checker check) {
        makeModes(check, check.randomInt(2, 4));
        FireMode cycle = new CycleShot(modes);
        String what = "The modes " + names + " had the cool-downs " + cooldowns;
        check.step(what + ". The cool-down was asked for before any shot");
        check.equal(what + ". The cool-down before any shot", cooldowns.get(0), cycle.cooldownTicks());
        for (int shot = 0; shot < 6; shot++) {
            expectShot(check, cycle, shot, what);
            int expected = cooldowns.get(shot % names.size());
            check.equal(what + ". The cool-down after shot number " + (shot + 1), expected, cycle.cooldownTicks());
            check.equal(what + ". The cool-down when it was asked for again", expected, cycle.cooldownTicks());
        }
    }

    @Check("Two cycles with one list keep their own positions")
    void twoCycles(Checker check) {
        makeModes(check, check.randomInt(3, 5));
        FireMode first = new CycleShot(modes);
        FireMode second = new CycleShot(modes);
        String what = "Two cycles shared the list " + names + ", and fired in turn. This is the ";
        for (int shot = 0; shot < 4; shot++) {
            expectShot(check, first, shot, what + "first cycle");
            expectShot(check, second, shot, what + "second cycle");
        }
    }

    @Check("The position is kept after a save and restore")
    void savedGame(Checker check) {
        Sandbox game = check.newSandbox();
        game.run("spawn player hero", "use hero MixedShot");
        for (int shot = 1; shot <= 3; shot++) {
            game.saveAndRestore();
            int before = game.whole("hero.shots");
            game.run("tap j", "tick 50");
            check.equal(
                    "The game was saved and restored. Then MixedShot fired shot number " + shot + ". Projectiles",
                    shot == 2 ? 2 : 1,
                    game.whole("hero.shots") - before);
        }
    }

    /** Each mode launches one projectile, which has the name of the mode as its look. */
    private void makeModes(Checker check, int count) {
        List.of(modes, names, cooldowns).forEach(List::clear);
        names.addAll(check.shuffled(List.of("A", "B", "C", "D", "E")).subList(0, count));
        cooldowns.addAll(check.shuffled(List.of(10, 15, 20, 25, 35, 45, 50)).subList(0, count));
        for (int i = 0; i < count; i++) {
            modes.add(new SingleShot(names.get(i), new Projectile(names.get(i), 1, 20, 10, 0.3, 0), cooldowns.get(i)));
        }
    }

    private void expectShot(Checker check, FireMode cycle, int earlierShots, String situation) {
        String what = situation + ". Shot number " + (earlierShots + 1) + " was fired";
        List<String> fired = new ArrayList<>();
        check.step(what);
        cycle.fire((projectile, degrees) -> fired.add(projectile.look()));
        check.equal(what + ". Modes that fired", List.of(names.get(earlierShots % names.size())), fired);
    }
}
