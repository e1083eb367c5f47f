package patternkeep.campaign.summary;

import java.util.List;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.ItemCategory;
import patternkeep.rules.world.World;

/** How many items of one kind the player found, and how many the level has. */
public record FoundItemCount(int found, int total) {
    static FoundItemCount of(World world, ItemCategory kind) {
        List<Item> items =
                world.items().stream().filter(item -> item.category() == kind).toList();
        return new FoundItemCount((int) items.stream().filter(Item::used).count(), items.size());
    }
}
