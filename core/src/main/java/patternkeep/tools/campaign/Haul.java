package patternkeep.tools.campaign;

import java.util.List;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.ItemKind;
import patternkeep.rules.world.World;

/** How many of a level's items of one kind were found. */
public record Haul(int found, int all) {
    static Haul of(World world, ItemKind kind) {
        List<Item> items =
                world.items().stream().filter(item -> item.kind() == kind).toList();
        return new Haul((int) items.stream().filter(Item::used).count(), items.size());
    }
}
