/** An operation on loot, with one method for each kind. */
public interface LootVisitor {
    void visit(Gem gem);

    void visit(Potion potion);

    void visit(Chest chest);
}
