import java.util.*;
import patternkeep.learn.checks.*;

public class LootChecks {
    static class RecordingVisitor implements LootVisitor {
        final List<String> calls = new ArrayList<>();
        Chest visited;

        @Override
        public void visit(Gem gem) {
            calls.add("visit(Gem)");
        }

        @Override
        public void visit(Potion potion) {
            calls.add("visit(Potion)");
        }

        @Override
        public void visit(Chest chest) {
            calls.add("visit(Chest)");
            visited = chest;
        }
    }

    /** Loot whose class the learner does not know. Only its accept method leads to the gem. */
    record Parcel(Gem gem) implements Loot {
        @Override
        public void accept(LootVisitor visitor) {
            visitor.visit(gem);
        }
    }

    @Check("A chest calls only the visit method for a chest")
    void chestAccepts(Checker check) {
        for (boolean locked : List.of(false, true)) {
            RecordingVisitor visitor = new RecordingVisitor();
            Chest chest = new Chest(locked, List.of(gem(check), potion(check)));
            chest.accept(visitor);
            String what = (locked ? "A locked" : "An open") + " chest with a gem and a potion accepted a visitor";
            check.equal(what + ". Calls to the visitor", List.of("visit(Chest)"), visitor.calls);
            check.isTrue(chest.equals(visitor.visited), what + ". The visitor got a different chest.");
        }
    }

    @Check("Each counter adds up its own gems and potions")
    void sums(Checker check) {
        for (String counterName : List.of("A new counter", "A second new counter")) {
            LootCounter counter = new LootCounter();
            List<Loot> visited = new ArrayList<>();
            int points = 0;
            int health = 0;
            for (int i = 0; i < 2; i++) {
                Gem gem = gem(check);
                Potion potion = potion(check);
                gem.accept(counter);
                potion.accept(counter);
                visited.addAll(List.of(gem, potion));
                points += gem.points();
                health += potion.health();
                expectSums(check, counter, counterName + " visited " + visited, points, health);
            }
        }
    }

    @Check("The contents of open chests are counted, at any depth")
    void openChests(Checker check) {
        Gem same = gem(check);
        Loot twins = new Chest(false, List.of(same, new Gem(same.points())));
        expectSums(check, count(twins), "An open chest held two of " + same, 2 * same.points(), 0);

        Loot loot = new Chest(false, List.of());
        int points = 0;
        int health = 0;
        for (int depth = 1; depth <= 5; depth++) {
            Gem gem = gem(check);
            Potion potion = potion(check);
            loot = new Chest(false, check.shuffled(List.of(gem, potion, loot)));
            points += gem.points();
            health += potion.health();
            String what = depth == 1
                    ? "An open chest held " + gem + ", " + potion + " and an empty chest"
                    : depth + " open chests were inside each other, each with a gem and a potion";
            expectSums(check, count(loot), what, points, health);
        }
    }

    @Check("Everything in a locked chest is ignored")
    void lockedChests(Checker check) {
        Loot locked = new Chest(true, List.of(gem(check), new Chest(false, List.of(potion(check)))));
        expectSums(check, count(locked), "A locked chest held a gem, and an open chest with a potion", 0, 0);
        Gem gem = gem(check);
        Loot open = new Chest(false, List.of(locked, gem));
        expectSums(check, count(open), "An open chest held a full locked chest, and then " + gem, gem.points(), 0);
    }

    @Check("The counter reaches loot through accept")
    void unknownLoot(Checker check) {
        Gem gem = gem(check);
        Loot chest = new Chest(false, List.of(new Parcel(gem)));
        String what = "An open chest held loot of a new class. Its accept method gives " + gem + " to the visitor";
        expectSums(check, count(chest), what, gem.points(), 0);

        Loot usual = new Chest(false, List.of(gem, potion(check)));
        List<String> accepted = check.callsDuring(() -> count(usual)).stream()
                .filter(call -> call.method().equals("accept"))
                .map(Call::className)
                .distinct()
                .sorted()
                .toList();
        check.equal(
                "An open chest held a gem and a potion. Classes whose accept method was called",
                List.of("Chest", "Gem", "Potion"),
                accepted);
    }

    private Gem gem(Checker check) {
        return new Gem(check.randomInt(1, 99));
    }

    private Potion potion(Checker check) {
        return new Potion(check.randomInt(1, 99));
    }

    private LootCounter count(Loot loot) {
        LootCounter counter = new LootCounter();
        loot.accept(counter);
        return counter;
    }

    private void expectSums(Checker check, LootCounter counter, String what, int points, int health) {
        check.equal(what + ". points()", points, counter.points());
        check.equal(what + ". health()", health, counter.health());
    }
}
