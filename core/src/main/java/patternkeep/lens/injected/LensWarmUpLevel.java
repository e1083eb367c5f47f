package patternkeep.lens.injected;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.registry.SaveableFieldChecker;
import patternkeep.rules.behaviour.EnemyMoveSet;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.damage.ShieldSpec;
import patternkeep.rules.effects.LightObserver;
import patternkeep.rules.effects.SoundObserver;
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
            CreatureSpec spec = withHighHealth(kind, 8 + 5 * enemies.size());
            enemies.add(new LevelPlan.EnemyPlacement(
                    spec, EnemyMoveSet.of(kind).defaultBehaviour(), -1, List.of(ShieldSpec.percent(30))));
        }
        List<LevelPlan.ItemPlacement> loot = ItemType.all().stream()
                .filter(LensWarmUpLevel::isBuiltIn)
                .map(item ->
                        new LevelPlan.ItemPlacement(item, 1, 4, item.category() == ItemCategory.EXIT ? 2 * HEIGHT : 1))
                .toList();
        List<LevelPlan.ObserverPlacement> observers = Stream.of(LightObserver.class, SoundObserver.class)
                .map(type -> new LevelPlan.ObserverPlacement(ParticipantRegistry.typeOf(type), Zone.rightOf(5)))
                .toList();
        return new MapLevelRunner(
                        new LevelPlan(tiles, withHighHealth(CreatureKind.PLAYER, 2), enemies, loot, observers), 0)
                .world();
    }

    /** Outside code must not run until the user asks for it. */
    private static boolean isBuiltIn(ItemType item) {
        return Stream.concat(item.weapon().stream(), item.shield().stream())
                .allMatch(type -> SaveableFieldChecker.isBuiltIn(type.javaClass()));
    }

    private static CreatureSpec withHighHealth(CreatureKind kind, double x) {
        return new CreatureSpec(kind, kind.id(), x, 1, HEALTH, CreatureKind.BASE_STAT, CreatureKind.BASE_STAT);
    }
}
