public class LootCounter implements LootVisitor {
    private int points;
    private int health;

    @Override
    public void visit(Gem gem) {
        points += gem.points();
    }

    @Override
    public void visit(Potion potion) {
        health += potion.health();
    }

    @Override
    public void visit(Chest chest) {
        if (!chest.locked()) {
            for (Loot item : chest.contents()) {
                item.accept(this);
            }
        }
    }

    public int points() {
        return points;
    }

    public int health() {
        return health;
    }
}
