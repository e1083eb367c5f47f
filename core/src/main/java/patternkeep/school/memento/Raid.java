package patternkeep.school.memento;

import java.util.HashSet;
import java.util.Set;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.ItemKind;
import patternkeep.rules.world.World;
import patternkeep.tools.console.Yard;

/** The way to a gate, past a guard and two cursed runes. What the player has read is no part of the world. */
final class Raid {
    private static final int COST = 40;
    private static final int FIRST_RUNE_X = 6;
    private static final int SECOND_RUNE_X = 8;
    private static final int GATE_X = 11;
    private static final double RUNE_Y = 2.5;

    private final Yard yard;
    private final Outing outing;
    private final int guardId;
    private final Set<Integer> runesRead = new HashSet<>();
    private final Shrine shrine = new Shrine();

    Raid(Yard yard, Creature guard) {
        this.yard = yard;
        this.outing = new Outing(yard);
        this.guardId = guard.id();
    }

    static void furnish(World world) {
        world.place(new Item(ItemKind.GEM, 0, FIRST_RUNE_X, RUNE_Y));
        world.place(new Item(ItemKind.GEM, 0, SECOND_RUNE_X, RUNE_Y));
        world.place(new Item(ItemKind.EXIT, 0, GATE_X, 0));
    }

    void follow(String... deeds) {
        for (int i = 0; i < deeds.length && outing.hero().alive(); i++) {
            switch (deeds[i]) {
                case "save" -> save();
                case "restore" -> restore();
                case "fight" -> fight();
                case "first-rune" -> read(FIRST_RUNE_X);
                case "second-rune" -> read(SECOND_RUNE_X);
                case "gate" -> openGate();
                default ->
                    throw new IllegalArgumentException("choose save, restore, fight, first-rune, second-rune or gate");
            }
        }
        yard.keep("runes", runesRead.size());
        yard.keep("through", yard.course().world().usedItems(ItemKind.EXIT) > 0);
    }

    private void save() {
        shrine.save(yard.course().world());
        outing.tell("Saved");
    }

    private void restore() {
        boolean restored = shrine.restore(yard.course());
        outing.tell(restored ? "Restored" : "There is nothing to restore");
    }

    private void fight() {
        if (guard().alive()) {
            outing.walkTo(guard().body().x() - 2);
            yard.hit(guard(), guard().health());
            yard.hit(outing.hero(), COST);
        }
        outing.tell("The guard is slain");
    }

    private void read(int runeX) {
        if (getsTo(runeX)) {
            yard.hit(outing.hero(), COST);
            if (outing.hero().alive()) {
                runesRead.add(runeX);
            }
            outing.tell("You read a rune");
        }
    }

    private void openGate() {
        if (!getsTo(GATE_X - 2)) {
            return;
        }
        if (runesRead.size() < 2) {
            outing.tell("You do not know the password");
            return;
        }
        yard.hit(outing.hero(), COST);
        outing.walkTo(GATE_X);
        outing.tell("The gate opens");
    }

    private boolean getsTo(int x) {
        boolean barred = guard().alive();
        outing.walkTo(barred ? guard().body().x() - 2 : x);
        if (barred) {
            outing.tell("The guard is alive, and bars the way");
        }
        return !barred;
    }

    private Creature guard() {
        return yard.course().world().roster().get(guardId);
    }
}
