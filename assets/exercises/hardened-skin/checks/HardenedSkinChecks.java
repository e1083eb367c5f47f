import java.util.*;
import patternkeep.learn.checks.*;
import patternkeep.rules.damage.Damageable;

public class HardenedSkinChecks {
    /** Records the damage that reaches it. A call with 0 is the same as no call. */
    static class RecordingComponent implements Damageable {
        final List<Integer> received = new ArrayList<>();
        int result;

        @Override
        public int absorb(int damage) {
            if (damage != 0) {
                received.add(damage);
            }
            return result;
        }
    }

    private final RecordingComponent inner = new RecordingComponent();

    @Check("The first hit reaches the component unchanged")
    void firstHit(Checker check) {
        int step = check.randomInt(2, 9);
        int damage = check.randomInt(20, 99);
        expectPassedOn(check, new HardenedSkin(inner, step), hitText(step, 1, damage), damage, damage);
    }

    @Check("The hardness grows by the step after each hit")
    void laterHits(Checker check) {
        int step = check.randomInt(2, 9);
        Damageable skin = new HardenedSkin(inner, step);
        for (int earlier = 0; earlier < 12; earlier++) {
            int damage = check.randomInt(100, 200);
            expectPassedOn(check, skin, hitText(step, earlier + 1, damage), damage, damage - earlier * step);
        }
    }

    @Check("The damage never goes below 0")
    void smallHits(Checker check) {
        int step = check.randomInt(5, 9);
        Damageable skin = new HardenedSkin(inner, step);
        List<Integer> hits = List.of(20, check.randomInt(1, 4), 2 * step, 0, 90);
        for (int earlier = 0; earlier < hits.size(); earlier++) {
            int damage = hits.get(earlier);
            int expected = Math.max(0, damage - earlier * step);
            String what = "The hits were " + hits + ". " + hitText(step, earlier + 1, damage);
            expectPassedOn(check, skin, what, damage, expected);
        }
    }

    @Check("The skin returns what the component returns")
    void result(Checker check) {
        Damageable skin = new HardenedSkin(inner, 2);
        for (int i = 0; i < 3; i++) {
            inner.result = check.randomInt(1, 19);
            check.equal(
                    "inner.absorb was set to return " + inner.result + ". The result of your absorb(50)",
                    inner.result,
                    skin.absorb(50));
        }
    }

    @Check("A skin can wrap another skin")
    void twoSkins(Checker check) {
        int inside = check.randomInt(2, 5);
        int outside = check.randomInt(6, 9);
        Damageable skins = new HardenedSkin(new HardenedSkin(inner, inside), outside);
        for (int earlier = 0; earlier < 4; earlier++) {
            int damage = check.randomInt(60, 99);
            String what = "A skin with step " + outside + " wrapped a skin with step " + inside + ". Hit number "
                    + (earlier + 1) + " had " + damage + " damage";
            expectPassedOn(check, skins, what, damage, damage - earlier * (inside + outside));
        }
    }

    @Check("The hardness is kept after a save and restore")
    void savedGame(Checker check) {
        int step = check.randomInt(2, 9);
        Sandbox game = check.newSandbox();
        game.run("spawn player hero health=500", "use hero HardenedSkin " + step);
        for (int earlier = 0; earlier < 3; earlier++) {
            game.saveAndRestore();
            int before = game.whole("hero.health");
            game.run("hit hero 50");
            check.equal(
                    "The game was saved and restored. " + hitText(step, earlier + 1, 50) + ". Health lost",
                    50 - earlier * step,
                    before - game.whole("hero.health"));
        }
    }

    private String hitText(int step, int number, int damage) {
        return "The step was " + step + ". Hit number " + number + " had " + damage + " damage";
    }

    private void expectPassedOn(Checker check, Damageable skin, String what, int damage, int expected) {
        inner.received.clear();
        check.step(what);
        skin.absorb(damage);
        check.isTrue(
                inner.received.size() <= 1,
                what + ". Expected one call of inner.absorb, but got these: " + inner.received + ".");
        int passedOn = inner.received.isEmpty() ? 0 : inner.received.get(0);
        check.equal(what + ". Damage that the component got", expected, passedOn);
    }
}
