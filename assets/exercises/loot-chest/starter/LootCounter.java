public class LootCounter implements LootVisitor {
    @Override
    public void visit(Gem gem) {
        // Count gem.points().
    }

    @Override
    public void visit(Potion potion) {
        // Count potion.health().
    }

    @Override
    public void visit(Chest chest) {
        // Use chest.locked() and chest.contents().
    }

    public int points() {
        return 0;
    }

    public int health() {
        return 0;
    }
}
