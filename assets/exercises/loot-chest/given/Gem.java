public record Gem(int points) implements Loot {
    @Override
    public void accept(LootVisitor visitor) {
        visitor.visit(this);
    }
}
