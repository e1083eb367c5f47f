import java.util.List;
import patternkeep.learn.checks.*;

public class CampfireChangeChecks {
    private static final String NEEDS = "the interfaces SavedState and"
            + " Saveable, an Adventurer that implements Saveable, and the"
            + " method track in Campfire";

    @Check(value = "Every memento works many times, in any order",
            needs = NEEDS)
    void mementos(Checker check) {
        check.step("The judge called save on an adventurer.");
        Adventurer adventurer = new Adventurer();
        String first = adventurer.describe();
        SavedState firstSave = adventurer.save();
        adventurer.hurt(check.randomInt(1, 60));
        adventurer.pickUp("map");
        String second = adventurer.describe();
        SavedState secondSave = adventurer.save();
        String done = "The judge made the mementos 1 and 2. It called hurt and"
                + " pickUp before each restore. It restored";
        for (int number : List.of(1, 2, 1, 2)) {
            done += " " + number;
            check.step(done + ".");
            adventurer.hurt(1);
            adventurer.pickUp("key");
            (number == 1 ? firstSave : secondSave).restore();
            check.equal(done + ". describe",
                    number == 1 ? first : second, adventurer.describe());
            done += ", then";
        }
    }

    @Check(value = "The campfire saves a new tracked thing", needs = NEEDS)
    void door(Checker check) {
        check.step("The judge tracked a door, and called rest and reload.");
        int angle = check.randomInt(10, 80);
        Door door = new Door();
        Campfire fire = new Campfire(new Adventurer());
        fire.track(door);
        fire.track(new Door());
        fire.rest();
        door.angle = angle;
        fire.rest();
        door.angle = 90;
        door.restores = 0;
        fire.reload();
        String done = "The judge tracked two doors. It rested with the first at"
                + " 0 and " + angle + ", set the angle to 90, and reloaded. ";
        check.equal(done + "The angle", angle, door.angle);
        check.equal(done + "Mementos of the door that were restored",
                1, door.restores);
    }

    @Check(value = "The campfire asks the adventurer to save itself",
            needs = NEEDS)
    void subclass(Checker check) {
        check.step("The judge called rest and reload for its own adventurer.");
        int mana = check.randomInt(10, 80);
        Mage mage = new Mage();
        Campfire fire = new Campfire(mage);
        mage.mana = mana;
        fire.rest();
        mage.mana = 0;
        mage.hurt(5);
        fire.reload();
        String done = "The judge's subclass of Adventurer rested with " + mana
                + " mana, lost mana and health, and was reloaded. ";
        check.equal(done + "Mana", mana, mage.mana);
        check.equal(done + "describe", "health 100, items []", mage.describe());
    }

    static class Door implements Saveable {
        int angle;
        int restores;

        @Override
        public SavedState save() {
            int savedAngle = angle;
            return () -> {
                angle = savedAngle;
                restores++;
            };
        }
    }

    static class Mage extends Adventurer {
        int mana;

        @Override
        public SavedState save() {
            SavedState rest = super.save();
            int savedMana = mana;
            return () -> {
                rest.restore();
                mana = savedMana;
            };
        }
    }
}
