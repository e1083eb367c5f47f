import java.util.*;
import patternkeep.learn.checks.*;

public class PlateArmourChecks {
    /** A memento, with the state that it must bring back. */
    record SavedState(ArmourMemento memento, List<Integer> plates, int hits) {}

    @Check("Restore brings back the plates")
    void plates(Checker check) {
        PlateArmour armour = usedArmour(check);
        SavedState saved = save(check, armour);
        change(check, armour);
        String what = "The armour was saved. Then it took a hit, got a new plate, and was restored";
        check.step(what);
        armour.restore(saved.memento());
        check.equal(what + ". Its plates", saved.plates(), armour.plates());
    }

    @Check("Restore brings back the count of hits")
    void hits(Checker check) {
        PlateArmour armour = usedArmour(check);
        SavedState saved = save(check, armour);
        change(check, armour);
        change(check, armour);
        String what = "The armour was saved. Then it took two more hits, and was restored";
        check.step(what);
        armour.restore(saved.memento());
        check.equal(what + ". Its count of hits", saved.hits(), armour.hits());
    }

    @Check("One memento can be restored more than once")
    void again(Checker check) {
        PlateArmour armour = usedArmour(check);
        SavedState saved = save(check, armour);
        for (int number = 1; number <= 3; number++) {
            change(check, armour);
            expectRestored(check, armour, saved, "The armour changed before each restore. Restore number " + number);
        }
    }

    @Check("Several mementos can be restored in any order")
    void several(Checker check) {
        PlateArmour armour = new PlateArmour();
        List<SavedState> states = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            states.add(save(check, armour));
            change(check, armour);
            armour.addPlate(check.randomInt(1, 99));
        }
        for (int index : check.shuffled(List.of(0, 1, 2, 3))) {
            String what = "The armour was saved in 4 different states. Memento number " + (index + 1) + " was restored";
            expectRestored(check, armour, states.get(index), what);
        }
    }

    @Check("A memento still works after the game is saved and restored")
    void savedGame(Checker check) {
        List<Integer> plates = List.of(check.randomInt(1, 9), check.randomInt(10, 19));
        Sandbox game = check.newSandbox();
        game.run("spawn player hero health=500", "use hero RepairingShield " + plates.get(0) + " " + plates.get(1));
        for (int hit = 0; hit < 6; hit++) {
            game.saveAndRestore();
            int before = game.whole("hero.health");
            game.run("hit hero 30");
            check.equal(
                    "A RepairingShield had the plates " + plates + ". The game was saved and restored before each hit. "
                            + "Damage that the armour stopped of hit number " + (hit + 1),
                    plates.get(hit % 2),
                    Integer.valueOf(30 - (before - game.whole("hero.health"))));
        }
    }

    private PlateArmour usedArmour(Checker check) {
        PlateArmour armour = new PlateArmour();
        int hits = check.randomInt(1, 4);
        for (int i = 0; i < hits + 3; i++) {
            armour.addPlate(check.randomInt(1, 49));
        }
        for (int i = 0; i < hits; i++) {
            armour.takeHit(10);
        }
        return armour;
    }

    private void change(Checker check, PlateArmour armour) {
        check.step("The armour took a hit, and got a new plate. After a restore, its list must allow such changes too");
        armour.takeHit(10);
        armour.addPlate(check.randomInt(50, 99));
    }

    private SavedState save(Checker check, PlateArmour armour) {
        List<Integer> plates = new ArrayList<>(armour.plates());
        int hits = armour.hits();
        check.step("The armour had the plates " + plates + ", and was saved");
        ArmourMemento memento = armour.save();
        check.isTrue(memento != null, "save() was called. Expected a memento, but got null.");
        check.isTrue(
                !PlateArmour.class.isInstance(memento),
                "save() returned a PlateArmour, which a caretaker could change. Write a class for the memento.");
        check.equal("save() must change nothing. The plates after it", plates, armour.plates());
        check.equal("save() must change nothing. The count of hits after it", hits, armour.hits());
        return new SavedState(memento, plates, hits);
    }

    private void expectRestored(Checker check, PlateArmour armour, SavedState saved, String what) {
        check.step(what);
        armour.restore(saved.memento());
        check.equal(what + ". The plates", saved.plates(), armour.plates());
        check.equal(what + ". The count of hits", saved.hits(), armour.hits());
    }
}
