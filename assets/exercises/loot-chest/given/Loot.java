/** An element: something that the hero can find. */
public interface Loot {
    /** Calls the visitor's method for this kind of loot. */
    void accept(LootVisitor visitor);
}
