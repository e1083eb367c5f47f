import java.util.*;
import patternkeep.learn.checks.*;

public class RageChecks {
    @Check("Attack goes up by 3")
    void attack(Checker check) {
        for (int attack : List.of(check.randomInt(3, 30), 0, 1, 2, check.randomInt(31, 999), 1_000_000_001)) {
            Sandbox game = hero(check, attack, check.pick(0, 1, 7), "Rage");
            check.equal("The hero had attack " + attack + ". Attack with Rage", attack + 3, game.whole("hero.attack"));
        }
    }

    @Check("Defense goes down by 1")
    void defense(Checker check) {
        for (int defense : List.of(check.randomInt(4, 30), 3, 2, 1, check.randomInt(31, 999), 1_000_000_001)) {
            Sandbox game = hero(check, check.pick(0, 2, 9), defense, "Rage");
            check.equal(
                    "The hero had defense " + defense + ". Defense with Rage", defense - 1, game.whole("hero.defense"));
        }
    }

    @Check("Defense never goes below 0")
    void lowDefense(Checker check) {
        int attack = check.randomInt(1, 30);
        expectStats(check, hero(check, attack, 0, "Rage"), "The hero had defense 0, and got Rage", attack + 3, 0);
        Sandbox twice = hero(check, attack, 1, "Rage", "Rage");
        expectStats(check, twice, start(attack, 1) + " Rage twice", attack + 6, 0);
    }

    @Check("Rage starts from the answer of earlier modifiers")
    void earlierModifiers(Checker check) {
        int attack = check.randomInt(2, 30);
        for (int defense : List.of(check.randomInt(1, 30), 0)) {
            Sandbox game = hero(check, attack, defense, "DoubleAttackModifier", "IncreaseDefenseModifier", "Rage");
            String what = start(attack, defense) + " double attack, then 3 more defense, then Rage";
            expectStats(check, game, what, attack * 2 + 3, defense + 2);
        }
    }

    @Check("Later modifiers still answer")
    void laterModifiers(Checker check) {
        int attack = check.randomInt(2, 30);
        for (int defense : List.of(check.randomInt(2, 30), 1, 0)) {
            Sandbox game = hero(check, attack, defense, "Rage", "DoubleAttackModifier", "IncreaseDefenseModifier");
            String what = start(attack, defense) + " Rage, then double attack, then 3 more defense";
            expectStats(check, game, what, (attack + 3) * 2, Math.max(0, defense - 1) + 3);
        }
    }

    @Check("Every query gets the same answer")
    void manyQueries(Checker check) {
        int attack = check.randomInt(2, 30);
        int defense = check.randomInt(2, 30);
        Sandbox game = hero(check, attack, defense, "Rage");
        for (int number = 1; number <= 110; number++) {
            String stat = check.pick("attack", "defense");
            check.equal(
                    start(attack, defense) + " Rage. Query number " + number + " was about " + stat + ". The answer",
                    stat.equals("attack") ? attack + 3 : defense - 1,
                    game.whole("hero." + stat));
        }
        game.saveAndRestore();
        expectStats(check, game, "The game was saved and restored", attack + 3, defense - 1);
    }

    @Check("The answer follows when an earlier modifier ends")
    void earlierModifierEnds(Checker check) {
        int attack = check.randomInt(2, 30);
        int defense = check.randomInt(2, 30);
        Sandbox game = hero(
                check, attack, defense, "DoubleAttackModifier as sword", "IncreaseDefenseModifier as helmet", "Rage");
        String what = start(attack, defense) + " double attack, then 3 more defense, then Rage";
        expectStats(check, game, what, attack * 2 + 3, defense + 2);
        game.run("remove sword", "remove helmet");
        expectStats(check, game, what + ". Then the first two ended", attack + 3, defense - 1);
    }

    private Sandbox hero(Checker check, int attack, int defense, String... modifiers) {
        Sandbox game = check.newSandbox();
        game.run("spawn player hero attack=" + attack + " defense=" + defense);
        for (String modifier : modifiers) {
            game.run("use hero " + modifier);
        }
        return game;
    }

    private String start(int attack, int defense) {
        return "The hero had attack " + attack + " and defense " + defense + ", and got";
    }

    private void expectStats(Checker check, Sandbox game, String what, int attack, int defense) {
        check.equal(what + ". Attack", attack, game.whole("hero.attack"));
        check.equal(what + ". Defense", defense, game.whole("hero.defense"));
    }
}
