package patternkeep.learn.examples.memento;

import static patternkeep.learn.examples.DrillSupport.world;

import java.util.HashSet;
import java.util.Set;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.ItemCategory;
import patternkeep.rules.world.World;
import patternkeep.script.lesson.DrillContext;

/** A challenge: pass a guard, read two cursed runes and open a gate. A restore does not undo the reading. */
final class MementoLessonPuzzle {
    private static final int HEALTH_COST = 40;
    private static final int FIRST_RUNE_X = 6;
    private static final int SECOND_RUNE_X = 8;
    private static final int GATE_X = 11;
    private static final double RUNE_Y = 2.5;

    private final DrillContext drill;
    private final MementoDemoPlayerMover driver;
    private final int guardId;
    private final Set<Integer> runesRead = new HashSet<>();
    private final SnapshotCaretaker caretaker = new SnapshotCaretaker();

    MementoLessonPuzzle(DrillContext drill, Creature guard) {
        this.drill = drill;
        this.driver = new MementoDemoPlayerMover(drill);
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
        drill.setVariable("runes", runesRead.size());
        drill.setVariable("through", world(drill).countUsedItems(ItemCategory.EXIT) > 0);
    }

    private void save() {
        caretaker.save(world(drill));
        driver.printStatus("Saved");
    }

    private void restore() {
        boolean restored = caretaker.restore(drill.levelRunner());
        driver.printStatus(restored ? "Restored" : "There is nothing to restore");
    }

    private void fight() {
        if (guard().alive()) {
            driver.walkTo(guard().body().x() - 2);
            drill.hit(guard(), guard().health());
            drill.hit(driver.hero(), HEALTH_COST);
        }
        driver.printStatus("The guard is dead");
    }

    private void readRune(int runeX) {
        if (tryWalkTo(runeX)) {
            drill.hit(driver.hero(), HEALTH_COST);
            if (driver.hero().alive()) {
                runesRead.add(runeX);
            }
            driver.printStatus("You read half of the password");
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
        drill.hit(driver.hero(), HEALTH_COST);
        driver.walkTo(GATE_X);
        driver.printStatus("The gate opens");
    }

    private boolean tryWalkTo(int x) {
        boolean blocked = guard().alive();
        driver.walkTo(blocked ? guard().body().x() - 2 : x);
        if (blocked) {
            driver.printStatus("The guard is alive, so you cannot pass");
        }
        return !blocked;
    }

    private Creature guard() {
        return world(drill).roster().get(guardId);
    }
}
