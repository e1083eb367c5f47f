import java.util.*;

public class LootCounter implements LootVisitor {
    private final List<Gem> gems = new ArrayList<>();
    private final List<Potion> potions = new ArrayList<>();

    @Override
    public void visit(Gem gem) {
        gems.add(gem);
    }

    @Override
    public void visit(Potion potion) {
        potions.add(potion);
    }

    @Override
    public void visit(Chest chest) {
        if (chest.locked()) {
            return;
        }
        LootCounter inside = new LootCounter();
        chest.contents().forEach(item -> item.accept(inside));
        gems.addAll(inside.gems);
        potions.addAll(inside.potions);
    }

    public int points() {
        return gems.stream().mapToInt(Gem::points).sum();
    }

    public int health() {
        return potions.stream().mapToInt(Potion::health).sum();
    }
}
