import java.util.*;
import patternkeep.learn.checks.*;
import patternkeep.rules.upgrades.*;
import patternkeep.rules.weapons.*;

public class BlacksmithChecks {
    /** Gives the character a level, and its weapons some earlier upgrades. */
    record Preparation(int level, int extraPower, int barrels, int wandPower) implements UpgradeVisitor {
        @Override
        public void visit(CharacterSheet sheet) {
            sheet.setLevel(level);
        }

        @Override
        public void visit(PlainWeapon plain) {
            plain.upgrades().setExtraPower(extraPower);
        }

        @Override
        public void visit(Shotgun shotgun) {
            shotgun.setBarrels(barrels);
        }

        @Override
        public void visit(Wand wand) {
            wand.setPower(wandPower);
        }
    }

    static class WeaponReader implements UpgradeVisitor {
        int extraPower;
        int barrels;
        int wandPower;

        @Override
        public void visit(CharacterSheet sheet) {}

        @Override
        public void visit(PlainWeapon plain) {
            extraPower = plain.upgrades().extraPower();
        }

        @Override
        public void visit(Shotgun shotgun) {
            barrels = shotgun.barrels();
        }

        @Override
        public void visit(Wand wand) {
            wandPower = wand.power();
        }
    }

    private final WeaponReader after = new WeaponReader();
    private Preparation before;
    private String what;

    @Check("The work costs 50 points")
    void price(Checker check) {
        for (int points : List.of(check.randomInt(200, 900), 50)) {
            Sandbox game = visitHero(check, new Blacksmith(), points);
            check.equal(what + ". Points left", points - 50, game.whole("hero.points"));
        }
    }

    @Check("A plain weapon gains the level as extra power")
    void plain(Checker check) {
        for (int points : List.of(check.randomInt(200, 900), check.randomInt(51, 99))) {
            visitHero(check, new Blacksmith(), points);
            expectExtraPower(check, before.level());
        }
    }

    @Check("A shotgun gains 1 barrel, and a wand gains 4 power")
    void shotgunAndWand(Checker check) {
        for (int points : List.of(check.randomInt(200, 900), check.randomInt(51, 99))) {
            visitHero(check, new Blacksmith(), points);
            expectShotgunAndWand(check, 1, 4);
        }
    }

    @Check("With fewer than 50 points, nothing changes")
    void poorHero(Checker check) {
        for (int points : List.of(check.randomInt(0, 48), 49)) {
            Sandbox game = visitHero(check, new Blacksmith(), points);
            check.equal(what + ". Points left", points, game.whole("hero.points"));
            expectExtraPower(check, 0);
            expectShotgunAndWand(check, 0, 0);
        }
    }

    @Check("One blacksmith can visit several characters")
    void severalHeroes(Checker check) {
        Blacksmith blacksmith = new Blacksmith();
        visitHero(check, blacksmith, 100);
        for (int points : List.of(check.randomInt(0, 49), 50, check.randomInt(51, 99))) {
            Sandbox game = visitHero(check, blacksmith, points);
            what = "The same blacksmith had visited other heroes before. " + what;
            boolean pays = points >= 50;
            check.equal(what + ". Points left", pays ? points - 50 : points, game.whole("hero.points"));
            expectExtraPower(check, pays ? before.level() : 0);
            expectShotgunAndWand(check, pays ? 1 : 0, pays ? 4 : 0);
        }
    }

    private Sandbox visitHero(Checker check, Blacksmith blacksmith, int points) {
        Sandbox game = check.newSandbox();
        game.run("spawn player hero points=" + points);
        List<String> weapons = points % 2 == 0 ? List.of("wand", "shotgun") : List.of("shotgun", "wand");
        weapons.forEach(weapon -> game.run("equip hero " + weapon));
        before = new Preparation(check.randomInt(2, 9), check.randomInt(1, 9), check.pick(1, 2), check.randomInt(1, 9));
        what = "The hero had level " + before.level() + " and " + points + " points";
        game.give("hero", before);
        check.step(what);
        game.give("hero", blacksmith);
        game.give("hero", after);
        return game;
    }

    private void expectExtraPower(Checker check, int gain) {
        check.equal(
                what + ". The plain weapon had extra power " + before.extraPower() + ". Extra power after the visit",
                before.extraPower() + gain,
                after.extraPower);
    }

    private void expectShotgunAndWand(Checker check, int barrels, int power) {
        check.equal(
                what + ". The shotgun had " + before.barrels() + " of 3 barrels. Barrels after the visit",
                before.barrels() + barrels,
                after.barrels);
        check.equal(
                what + ". The wand had power " + before.wandPower() + ". Power after the visit",
                before.wandPower() + power,
                after.wandPower);
    }
}
