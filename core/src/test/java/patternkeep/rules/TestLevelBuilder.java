package patternkeep.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.rules.behaviour.EnemyMoveSet;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.levels.StartingEquipment;
import patternkeep.rules.locks.Gate;
import patternkeep.rules.locks.LockAndBossPhaseAssignment;
import patternkeep.rules.machines.FlameVent;
import patternkeep.rules.machines.LevelTrapsAndLifts;
import patternkeep.rules.machines.SawBlade;
import patternkeep.rules.physics.LiftPlatform;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.physics.TileType;
import patternkeep.rules.physics.Zone;
import patternkeep.rules.weapons.Weapon;
import patternkeep.rules.world.ItemCategory;
import patternkeep.rules.world.ItemType;

/** A flat floor at y = 1 with the player at x = 5, for a test to furnish. */
final class TestLevelBuilder {
    static final int WIDTH = 60;

    final TileGrid tiles = new TileGrid(WIDTH, 20);
    final List<LiftPlatform> lifts = new ArrayList<>();
    final List<SawBlade> blades = new ArrayList<>();
    final List<FlameVent> vents = new ArrayList<>();
    final List<Zone> jams = new ArrayList<>();
    private final List<LevelPlan.EnemyPlacement> guards = new ArrayList<>();
    private final List<LevelPlan.ItemPlacement> loot = new ArrayList<>();
    private final List<Gate.Plan> gates = new ArrayList<>();
    private StartingEquipment outfit = StartingEquipment.NONE;

    TestLevelBuilder() {
        IntStream.range(0, WIDTH).forEach(column -> tiles.set(column, 0, TileType.SOLID));
    }

    TestLevelBuilder with(CreatureKind kind, double x, double y) {
        return with(kind, x, y, LockAndBossPhaseAssignment.NONE);
    }

    TestLevelBuilder with(CreatureKind kind, double x, double y, LockAndBossPhaseAssignment duty) {
        guards.add(new LevelPlan.EnemyPlacement(
                CreatureSpec.of(kind, x, y),
                EnemyMoveSet.of(kind).defaultBehaviour(),
                -1,
                List.of(),
                duty,
                kind == CreatureKind.SKELETON));
        return this;
    }

    TestLevelBuilder with(ItemCategory kind, double x, LockAndBossPhaseAssignment duty) {
        return with(ItemType.of(kind), x, duty);
    }

    TestLevelBuilder with(ItemType itemType, double x, LockAndBossPhaseAssignment duty) {
        loot.add(new LevelPlan.ItemPlacement(itemType, 30, x, 1, duty));
        return this;
    }

    TestLevelBuilder gate(int column, String lock, boolean trap) {
        gates.add(new Gate.Plan(column, 1, 1, 8, lock, trap));
        return this;
    }

    TestLevelBuilder outfit(int level, String... weapons) {
        outfit = new StartingEquipment(
                level,
                Stream.of(weapons)
                        .map(name ->
                                ParticipantRegistry.find(Weapon.class, name).orElseThrow())
                        .toList());
        return this;
    }

    LevelPlan plan() {
        return new LevelPlan(
                tiles,
                CreatureSpec.of(CreatureKind.PLAYER, 5, 1),
                outfit,
                guards,
                loot,
                List.of(),
                new LevelTrapsAndLifts(lifts, blades, vents, jams),
                gates);
    }

    PlayFixture open() {
        return new PlayFixture(new MapLevelRunner(plan(), 1)).tick(2);
    }
}
