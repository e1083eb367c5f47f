public record Potion(int health) implements Loot {
    @Override
    public void accept(LootVisitor visitor) {
        visitor.visit(this);
    }
}
