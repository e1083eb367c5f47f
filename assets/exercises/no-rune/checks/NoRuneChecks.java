import java.util.*;
import patternkeep.learn.checks.*;

public class NoRuneChecks {
    @Check("An empty bag gives a NoRune each time")
    void emptyBag(Checker check) {
        RuneBag bag = new RuneBag();
        for (int i = check.randomInt(2, 5); i > 0; i--) {
            takeNoRune(check, bag);
        }
        Rune twice = new FireRune();
        bag.add(twice);
        bag.add(twice);
        bag.take();
        check.isTrue(bag.take() == twice, "A bag got the same rune twice. The second take() must return it too.");
    }

    @Check("Real runes come out first, the oldest first")
    void realRunes(Checker check) {
        RuneBag bag = new RuneBag();
        for (String situation : List.of("A new bag got ", "A bag had been emptied. Then it got ")) {
            List<Rune> runes = new ArrayList<>();
            for (int i = check.randomInt(2, 4); i > 0; i--) {
                Rune rune = new FireRune();
                runes.add(rune);
                bag.add(rune);
            }
            for (int i = 0; i < runes.size(); i++) {
                Rune taken = bag.take();
                String got = runes.contains(taken) ? "rune " + (runes.indexOf(taken) + 1) : describe(taken);
                check.isTrue(
                        taken == runes.get(i),
                        situation + runes.size() + " runes. Call number " + (i + 1) + " of take(): expected rune "
                                + (i + 1) + ", but got " + got + ".");
            }
            takeNoRune(check, bag);
        }
    }

    @Check("With no rune, the power and the cool-down stay the same")
    void numbers(Checker check) {
        Rune rune = takeNoRune(check, new RuneBag());
        int power = check.randomInt(2, 20);
        int ticks = check.randomInt(20, 60);
        check.step("The power and the cool-down of a shot with a NoRune were calculated");
        check.equal("A shot had power " + power + ". Its power with a NoRune", power, power * rune.powerFactor());
        check.equal(
                "A shot had a cool-down of " + ticks + ". Its cool-down with a NoRune",
                ticks,
                ticks - rune.ticksSaved());
    }

    @Check("With no rune, every picture stays the same")
    void look(Checker check) {
        Rune rune = takeNoRune(check, new RuneBag());
        for (String look : check.shuffled(List.of("spark", "arrow", "pellet", "normal", "blast"))) {
            String what = "changeLook(\"" + look + "\") was called on a NoRune";
            check.step(what);
            check.equal(what + ". The result", look, rune.changeLook(look));
        }
    }

    @Check("With no rune, no extra projectile is fired")
    void angles(Checker check) {
        Rune rune = takeNoRune(check, new RuneBag());
        check.step("extraAngles() was called on a NoRune");
        List<Integer> angles = rune.extraAngles();
        check.isTrue(angles != null, "extraAngles() of a NoRune returned null. The loop in RuneShot needs a list.");
        check.equal("extraAngles() of a NoRune returned " + angles + ". Extra projectiles", 0, angles.size());
    }

    @Check("RuneShot goes on after its last rune, and after a save and restore")
    void wholeShot(Checker check) {
        int runes = check.randomInt(1, 2);
        Sandbox game = check.newSandbox();
        takeNoRune(check, new RuneBag());
        game.run("spawn player hero", "use hero RuneShot " + runes);
        for (int shot = 1; shot <= runes + 2; shot++) {
            String what = "The bag started with " + (runes == 1 ? "one FireRune" : "two FireRunes")
                    + ". Shot number " + shot + " was fired";
            game.saveAndRestore();
            int before = game.whole("hero.shots");
            check.step(what);
            game.run("tap j", "tick 50");
            check.equal(what + ". Projectiles", shot <= runes ? 3 : 1, game.whole("hero.shots") - before);
        }
    }

    private Rune takeNoRune(Checker check, RuneBag bag) {
        check.step("take() was called on an empty bag");
        Rune rune = bag.take();
        check.isTrue(
                rune instanceof NoRune,
                "take() was called on an empty bag. Expected a NoRune, but got " + describe(rune) + ".");
        return rune;
    }

    private String describe(Rune rune) {
        if (rune == null) {
            return "null";
        }
        return rune instanceof NoRune ? "a NoRune" : "another rune";
    }
}
