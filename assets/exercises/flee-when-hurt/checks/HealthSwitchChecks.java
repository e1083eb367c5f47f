import java.util.*;
import patternkeep.learn.checks.*;
import patternkeep.rules.behaviour.*;
import patternkeep.rules.character.GameCharacter;
import patternkeep.rules.commands.Command;

public class HealthSwitchChecks {
    record LoggingBehaviour(String name, List<String> log) implements Behaviour {
        @Override
        public void act(Enemy self) {
            log.add(name);
        }
    }

    record Healing(int points) implements Command {
        @Override
        public void execute(GameCharacter character) {
            character.heal(points);
        }
    }

    private final List<String> log = new ArrayList<>();
    private int fullHealth;

    @Check("Above half health, only the first strategy acts")
    void healthy(Checker check) {
        int half = check.randomInt(10, 60);
        for (int full : List.of(2 * half, 2 * half + 1)) {
            Sandbox game = goblin(check, full);
            expectActs(check, game, "", "healthy");
            game.run("hit grub " + (full - half - 1));
            expectActs(check, game, "", "healthy");
        }
    }

    @Check("At half health or less, only the second strategy acts")
    void hurt(Checker check) {
        int half = check.randomInt(10, 60);
        for (int full : List.of(2 * half, 2 * half + 1)) {
            Sandbox game = goblin(check, full);
            game.run("hit grub " + (full - half));
            expectActs(check, game, "", "hurt");
            game.run("hit grub " + check.randomInt(1, 9));
            expectActs(check, game, "", "hurt");
        }
    }

    @Check("The switch chooses again after healing")
    void healed(Checker check) {
        Sandbox game = goblin(check, check.randomInt(40, 90));
        for (int round = 0; round < 2; round++) {
            game.run("hit grub " + (fullHealth - 5));
            expectActs(check, game, "", "hurt");
            game.give("grub", new Healing(fullHealth));
            expectActs(check, game, ", after it was healed", "healthy");
        }
    }

    @Check("The switch keeps its strategies after a save and restore")
    void savedGame(Checker check) {
        Sandbox game = check.newSandbox();
        int x = check.randomInt(3, 5);
        game.run("spawn player hero", "spawn goblin grub x=" + x, "spawn goblin snag x=" + -x, "hit snag 20");
        game.run("use grub Coward", "use snag Coward", "tick");
        game.saveAndRestore();
        game.run("tick 15");
        String what = "Two goblins used Coward, and the game was saved and restored. Expected that the ";
        check.isTrue(game.number("grub.x") < x - 0.5, what + "healthy one comes nearer, but it did not.");
        check.isTrue(game.number("snag.x") < -x - 0.5, what + "hurt one walks away, but it did not.");
    }

    private Sandbox goblin(Checker check, int health) {
        fullHealth = health;
        Sandbox game = check.newSandbox();
        game.run("spawn player hero", "spawn goblin grub x=3 health=" + health);
        game.give("grub", new HealthSwitch(new LoggingBehaviour("healthy", log), new LoggingBehaviour("hurt", log)));
        return game;
    }

    private void expectActs(Checker check, Sandbox game, String history, String expected) {
        String what = "The enemy had " + game.whole("grub.health") + " of " + fullHealth + " health" + history;
        for (int tick = 0; tick < 2; tick++) {
            log.clear();
            game.run("tick");
            check.equal(what + ". Strategies that acted in one tick", List.of(expected), log);
        }
        check.isTrue(
                game.number("grub.x") == 3, what + ". It walked, but neither of its two strategies told it to walk.");
    }
}
