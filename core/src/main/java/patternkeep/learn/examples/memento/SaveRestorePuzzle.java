package patternkeep.learn.examples.memento;

import java.util.HashSet;
import java.util.Set;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.ItemCategory;
import patternkeep.rules.world.World;
import patternkeep.script.lesson.DrillContext;

/** The way to a gate, past a guard and two cursed runes. What the player has read is no part of the world. */
final class SaveRestorePuzzle {
    private static final int HEALTH_COST = 40;
    private static final int FIRST_RUNE_X = 6;
    private static final int SECOND_RUNE_X = 8;
    private static final int GATE_X = 11;
    private static final double RUNE_Y = 2.5;

    private final DrillContext yard;
    private final HeroDriver driver;
    private final int guardId;
    private final Set<Integer> runesRead = new HashSet<>();
    private final SnapshotCaretaker caretaker = new SnapshotCaretaker();

    SaveRestorePuzzle(DrillContext yard, Creature guard) {
        this.yard = yard;
        this.driver = new HeroDriver(yard);
        this.guardId = guard.id();
    }

    static void placeItems(World world) {
        world.place(new Item(ItemCategory.GEM, 0, FIRST_RUNE_X, RUNE_Y));
        world.place(new Item(ItemCategory.GEM, 0, SECOND_RUNE_X, RUNE_Y));
        world.place(new Item(ItemCategory.EXIT, 0, GATE_X, 0));
    }

    void play(String... actions) {
        for (int i = 0; i < actions.length && driver.hero().alive(); i++) {
            switch (actions[i]) {
                case "save" -> save();
                case "restore" -> restore();
                case "fight" -> fight();
                case "first-rune" -> readRune(FIRST_RUNE_X);
                case "second-rune" -> readRune(SECOND_RUNE_X);
                case "gate" -> openGate();
                default ->
                    throw new IllegalArgumentException("choose save, restore, fight, first-rune, second-rune or gate");
            }
        }
        yard.setVariable("runes", runesRead.size());
        yard.setVariable("through", yard.levelRunner().world().countUsedItems(ItemCategory.EXIT) > 0);
    }

    private void save() {
        caretaker.save(yard.levelRunner().world());
        driver.printStatus("Saved");
    }

    private void restore() {
        boolean restored = caretaker.restore(yard.levelRunner());
        driver.printStatus(restored ? "Restored" : "There is nothing to restore");
    }

    private void fight() {
        if (guard().alive()) {
            driver.walkTo(guard().body().x() - 2);
            yard.hit(guard(), guard().health());
            yard.hit(driver.hero(), HEALTH_COST);
        }
        driver.printStatus("The guard is slain");
    }

    private void readRune(int runeX) {
        if (tryWalkTo(runeX)) {
            yard.hit(driver.hero(), HEALTH_COST);
            if (driver.hero().alive()) {
                runesRead.add(runeX);
            }
            driver.printStatus("You read a rune");
        }
    }

    private void openGate() {
        if (!tryWalkTo(GATE_X - 2)) {
            return;
        }
        if (runesRead.size() < 2) {
            driver.printStatus("You do not know the password");
            return;
        }
        yard.hit(driver.hero(), HEALTH_COST);
        driver.walkTo(GATE_X);
        driver.printStatus("The gate opens");
    }

    private boolean tryWalkTo(int x) {
        boolean blocked = guard().alive();
        driver.walkTo(blocked ? guard().body().x() - 2 : x);
        if (blocked) {
            driver.printStatus("The guard is alive, and bars the way");
        }
        return !blocked;
    }

    private Creature guard() {
        return yard.levelRunner().world().roster().get(guardId);
    }
}
