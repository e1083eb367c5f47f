/** Something that the hero picks up, such as a "coin" or a "potion". */
public record LootItem(String kind, int weight) {}
