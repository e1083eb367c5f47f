package patternkeep.lens.injected;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import patternkeep.rules.behaviour.Tactic;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.damage.ShieldSpec;
import patternkeep.rules.effects.Haunting;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.physics.TileType;
import patternkeep.rules.physics.Zone;
import patternkeep.rules.world.ItemCategory;
import patternkeep.rules.world.ItemType;
import patternkeep.rules.world.World;

/** A small fight with one of everything, so that the warm-up loads the classes that a real fight needs. */
final class LensWarmUpLevel {
    private static final int WIDTH = 40;
    private static final int HEIGHT = 8;
    private static final int HEALTH = 10_000;

    private LensWarmUpLevel() {}

    static World world() {
        TileGrid tiles = new TileGrid(WIDTH, HEIGHT);
        for (int column = 0; column < WIDTH; column++) {
            tiles.set(column, 0, TileType.SOLID);
        }
        List<LevelPlan.EnemyPlacement> enemies = new ArrayList<>();
        for (CreatureKind kind : List.of(
                CreatureKind.GOBLIN,
                CreatureKind.SHAMAN,
                CreatureKind.ARCHER,
                CreatureKind.BOT,
                CreatureKind.GOBLIN,
                CreatureKind.GOBLIN)) {
            CreatureSpec creatureSpec = withHighHealth(kind, 8 + 5 * enemies.size());
            enemies.add(new LevelPlan.EnemyPlacement(
                    creatureSpec, Tactic.usualFor(kind), -1, List.of(ShieldSpec.percent(30))));
        }
        List<LevelPlan.ItemPlacement> loot = ItemType.ALL.stream()
                .map(itemType -> new LevelPlan.ItemPlacement(
                        itemType, 1, 4, itemType.category() == ItemCategory.EXIT ? 2 * HEIGHT : 1))
                .toList();
        List<LevelPlan.ObserverPlacement> observers = Arrays.stream(Haunting.values())
                .map(haunting -> new LevelPlan.ObserverPlacement(haunting, Zone.rightOf(5)))
                .toList();
        return new MapLevelRunner(
                        new LevelPlan(tiles, withHighHealth(CreatureKind.PLAYER, 2), enemies, loot, observers), 0)
                .world();
    }

    private static CreatureSpec withHighHealth(CreatureKind kind, double x) {
        return new CreatureSpec(kind, kind.id(), x, 1, HEALTH, CreatureKind.BASE_STAT, CreatureKind.BASE_STAT);
    }
}
