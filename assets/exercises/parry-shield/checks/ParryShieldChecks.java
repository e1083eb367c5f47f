import java.util.*;
import patternkeep.learn.checks.*;
import patternkeep.rules.damage.Shield;

public class ParryShieldChecks {
    /** Records the damage that reaches it, and stops it. Passing on 0 is the same as passing on nothing. */
    static class RecordingShield extends Shield {
        final List<Integer> received = new ArrayList<>();

        @Override
        public int absorb(int damage) {
            if (damage != 0) {
                received.add(damage);
            }
            return 0;
        }
    }

    private final RecordingShield nextHandler = new RecordingShield();
    private int hits;
    private String noteOnZero = "";

    @Check("The first two hits are passed on unchanged")
    void firstTwo(Checker check) {
        hitMany(check, heroWithTwoShields(check), 2);
    }

    @Check("The third hit is stopped")
    void third(Checker check) {
        hitMany(check, heroWithTwoShields(check), 3);
    }

    @Check("The shield goes on counting")
    void longRun(Checker check) {
        Sandbox game = heroWithTwoShields(check);
        hitMany(check, game, 310);
        int same = check.randomInt(1, 99);
        for (int i = 0; i < 6; i++) {
            hit(check, game, same);
        }
    }

    @Check("Hits of every size count, also a hit of 0")
    void everySize(Checker check) {
        Sandbox game = heroWithTwoShields(check);
        for (int damage : check.shuffled(List.of(0, 1, 2, check.randomInt(100, 99_999), Integer.MAX_VALUE))) {
            // A round has four hits, so in three rounds this damage comes first, second and third.
            for (int round = 0; round < 3; round++) {
                hit(check, game, damage);
                hitMany(check, game, 3);
            }
        }
    }

    @Check("Each shield counts for itself")
    void twoShields(Checker check) {
        Sandbox game = check.newSandbox();
        game.run("spawn player hero health=5000", "spawn goblin grub x=3 health=5000", "use hero ParryShield");
        expectHealthLost(check, game, "hero", 1, "The hero wore your shield");
        game.run("use grub ParryShield");
        int heroHits = 1;
        int grubHits = 0;
        for (int i = 0; i < 14; i++) {
            String name = check.pick("hero", "grub");
            int number = name.equals("hero") ? ++heroHits : ++grubHits;
            expectHealthLost(check, game, name, number, "Two creatures each wore one of your shields");
        }
    }

    @Check("The count is kept after a save and restore")
    void savedGame(Checker check) {
        Sandbox game = check.newSandbox();
        game.run("spawn player hero health=5000", "use hero ParryShield");
        for (int number = 1; number <= 7; number++) {
            game.saveAndRestore();
            expectHealthLost(check, game, "hero", number, "The game was saved and restored before each hit");
        }
    }

    private void expectHealthLost(Checker check, Sandbox game, String name, int number, String situation) {
        int damage = check.randomInt(1, 99);
        int before = game.whole(name + ".health");
        game.run("hit " + name + " " + damage);
        check.equal(
                situation + ". Hit number " + number + " on '" + name + "' had " + damage + " damage. Health lost",
                number % 3 == 0 ? 0 : damage,
                before - game.whole(name + ".health"));
    }

    private Sandbox heroWithTwoShields(Checker check) {
        Sandbox game = check.newSandbox();
        game.run("spawn player hero");
        game.give("hero", nextHandler);
        game.run("use hero ParryShield");
        return game;
    }

    private void hitMany(Checker check, Sandbox game, int count) {
        for (int i = 0; i < count; i++) {
            hit(check, game, check.randomInt(1, 99));
        }
    }

    private void hit(Checker check, Sandbox game, int damage) {
        hits++;
        String what = "Hit number " + hits + " had " + damage + " damage" + noteOnZero;
        if (damage == 0) {
            noteOnZero = ". Before it, hit number " + hits + " had 0 damage";
        }
        List<Integer> received = nextHandler.received;
        received.clear();
        check.step(what);
        game.run("hit hero " + damage);
        check.isTrue(
                received.size() <= 1,
                what + ". Your shield passed on damage " + received.size() + " times: " + received
                        + ". Pass on a hit only once.");
        int passedOn = received.isEmpty() ? 0 : received.get(0);
        int expected = hits % 3 == 0 ? 0 : damage;
        check.equal(what + ". Damage that the next handler got from hit " + hits, expected, passedOn);
    }
}
