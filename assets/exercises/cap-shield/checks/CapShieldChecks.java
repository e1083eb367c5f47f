import java.util.*;
import patternkeep.learn.checks.*;
import patternkeep.rules.damage.Shield;

public class CapShieldChecks {
    /** Records what reaches it, and stops it. So no hit can kill the hero. */
    static class RecordingShield extends Shield {
        final List<Integer> received = new ArrayList<>();

        @Override
        public int absorb(int damage) {
            received.add(damage);
            return 0;
        }
    }

    private final RecordingShield nextHandler = new RecordingShield();

    @Check("A large hit is cut to 10")
    void largeHit(Checker check) {
        for (int damage : List.of(check.randomInt(21, 99), 11, check.randomInt(100, 400))) {
            expectHealthLost(check, damage, 10);
        }
    }

    @Check("A hit of 10 or less is passed on unchanged")
    void smallHit(Checker check) {
        for (int damage : check.shuffled(List.of(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10))) {
            expectHealthLost(check, damage, damage);
        }
    }

    @Check("The next shield gets what is passed on")
    void nextShield(Checker check) {
        Sandbox game = heroWithTwoShields(check);
        int large = check.randomInt(11, 99);
        for (int damage : List.of(large, check.randomInt(1, 9), 0, 1_000 * large, 65_536, Integer.MAX_VALUE)) {
            expectPassedOn(check, game, "A hit of " + damage + " reached your shield", damage);
        }
    }

    @Check("The limit is the same for every hit")
    void manyHits(Checker check) {
        Sandbox game = heroWithTwoShields(check);
        List<Integer> hits = new ArrayList<>();
        for (int i = 0; i < 120; i++) {
            hits.add(i < 70 ? i : check.randomInt(0, 20));
        }
        int number = 0;
        for (int damage : check.shuffled(hits)) {
            number++;
            expectPassedOn(check, game, "Hit number " + number + " had " + damage + " damage", damage);
        }
    }

    @Check("Two shields work, also after a save and restore")
    void savedGame(Checker check) {
        Sandbox game = check.newSandbox();
        game.run("spawn player hero health=500", "spawn goblin grub x=3 health=500");
        game.run("use hero CapShield", "use grub CapShield");
        for (String name : List.of("hero", "grub", "hero", "grub")) {
            int damage = check.randomInt(11, 99);
            game.saveAndRestore();
            int before = game.whole(name + ".health");
            game.run("hit " + name + " " + damage);
            check.equal(
                    "The game was saved and restored. Then '" + name + "' took a hit of " + damage + ". Health lost",
                    10,
                    before - game.whole(name + ".health"));
        }
    }

    private void expectHealthLost(Checker check, int damage, int expected) {
        Sandbox game = check.newSandbox();
        game.run("spawn player hero health=500", "use hero CapShield", "hit hero " + damage);
        check.equal(
                "The hero wore your shield and took a hit of " + damage + ". Health lost",
                expected,
                500 - game.whole("hero.health"));
    }

    private Sandbox heroWithTwoShields(Checker check) {
        Sandbox game = check.newSandbox();
        game.run("spawn player hero");
        game.give("hero", nextHandler);
        game.run("use hero CapShield");
        return game;
    }

    private void expectPassedOn(Checker check, Sandbox game, String what, int damage) {
        nextHandler.received.clear();
        check.step(what);
        game.run("hit hero " + damage);
        long total = 0;
        for (int amount : nextHandler.received) {
            check.isTrue(amount >= 0, what + ". Your shield passed on " + amount + ", but damage cannot be negative.");
            total += amount;
        }
        check.equal(what + ". Damage that the next shield got", (long) Math.min(damage, 10), total);
    }
}
