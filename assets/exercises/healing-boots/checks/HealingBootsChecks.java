import java.util.*;
import patternkeep.learn.checks.*;

public class HealingBootsChecks {
    private final Map<String, List<String>> positions = new LinkedHashMap<>();
    private Sandbox game;

    @Check("The first event heals nothing, and the distance counts from there")
    void firstEvent(Checker check) {
        start(check, check.randomInt(3, 40));
        move(check, "hero", 1, 0, 1);
    }

    @Check("Each whole tile heals 1")
    void wholeTiles(Checker check) {
        start(check, 0);
        int total = 0;
        for (int tiles : List.of(1, check.randomInt(2, 9), check.randomInt(2, 9))) {
            total += tiles;
            move(check, "hero", tiles, 0, total);
        }
    }

    @Check("Left and right count, and height does not")
    void directions(Checker check) {
        int tiles = check.randomInt(2, 9);
        start(check, tiles);
        move(check, "hero", -tiles, 0, tiles);
        move(check, "hero", -1, 0, tiles + 1);
        move(check, "hero", -1, 0, tiles + 2);
        move(check, "hero", 0, check.randomInt(2, 5), tiles + 2);
        move(check, "hero", 3, 4, tiles + 5);
    }

    @Check("Parts of a tile are added up")
    void parts(Checker check) {
        start(check, check.randomInt(1, 9));
        double total = 0;
        for (double tiles : check.shuffled(List.of(0.25, 0.5, -0.75, 0.75, 0.75, -1.5, 1.75, 2.75))) {
            total += Math.abs(tiles);
            move(check, "hero", tiles, 0, (int) total);
        }
    }

    @Check("Each pair of boots counts for itself, also after a save and restore")
    void twoCreatures(Checker check) {
        start(check, check.randomInt(1, 9));
        wearBoots(check, "goblin", "grub", check.randomInt(20, 30));
        for (int round = 1; round <= 3; round++) {
            move(check, "hero", 0.75, 0, (int) (round * 0.75));
            move(check, "grub", 1.5, 0, (int) (round * 1.5));
            game.saveAndRestore();
        }
    }

    private void start(Checker check, int x) {
        game = check.newSandbox();
        wearBoots(check, "player", "hero", x);
    }

    /** Leaves the creature with 100 health, after its first event. */
    private void wearBoots(Checker check, String kind, String name, int x) {
        game.run("spawn " + kind + " " + name + " health=500 x=" + (x - 1), "hit " + name + " 400");
        game.run("use " + name + " HealingBoots");
        positions.put(name, new ArrayList<>());
        move(check, name, 1, 0, 0);
    }

    private void move(Checker check, String name, double right, int up, int expectedTotal) {
        game.run("move " + name + " " + right + " " + up);
        positions.get(name).add(game.text(name + ".x"));
        check.equal(
                "The boots of '" + name + "' got events with x = " + String.join(", ", positions.get(name))
                        + (up == 0 ? "" : ". The last move also went up") + ". Total health gained",
                expectedTotal,
                game.whole(name + ".health") - 100);
    }
}
