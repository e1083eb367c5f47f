import java.util.ArrayList;
import java.util.List;
import patternkeep.learn.checks.*;

public class LootSorterBehaviourChecks {
    @Check("Coins go to the purse, and two potions go to the belt")
    void purseAndBelt(Checker check) {
        check.step("The judge gave potions and a coin to a new sorter.");
        LootItem coin = new LootItem("coin", check.randomInt(1, 40));
        LootItem potion = new LootItem("potion", check.randomInt(1, 9));
        for (String sorter : List.of("A new sorter", "A second new sorter")) {
            check.equal(
                    sorter + " got a potion, a coin and two potions. Places",
                    List.of("belt", "purse", "belt", "backpack"),
                    places(potion, coin, potion, potion));
        }
    }

    @Check("The backpack holds a weight of 20, and no more")
    void backpack(Checker check) {
        check.step("The judge gave a new sorter more rocks than it can hold.");
        int first = check.randomInt(5, 15);
        List<Integer> weights = List.of(first, 21 - first, 20 - first, 1);
        check.equal(
                "A new sorter got rocks that weigh " + weights + ". Places",
                List.of("backpack", "ground", "backpack", "ground"),
                places(rock(first), rock(21 - first), rock(20 - first),
                        rock(1)));
    }

    private LootItem rock(int weight) {
        return new LootItem("rock", weight);
    }

    private List<String> places(LootItem... all) {
        LootSorter sorter = new LootSorter();
        List<String> places = new ArrayList<>();
        for (LootItem loot : all) {
            places.add(sorter.place(loot));
        }
        return places;
    }
}
