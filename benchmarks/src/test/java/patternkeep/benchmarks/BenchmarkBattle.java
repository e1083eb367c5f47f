package patternkeep.benchmarks;

import java.util.List;
import java.util.function.Consumer;
import patternkeep.arena.ArenaGoblinSpawner;
import patternkeep.input.InputAction;
import patternkeep.rules.SeededRandom;
import patternkeep.rules.behaviour.ChaseBehaviour;
import patternkeep.rules.commands.Command;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.physics.TileType;

/**
 * A horde that all has the fighter in sight, and so all fights. A shaman has blessed it. The fighter runs to and fro,
 * fires bolts and blasts by turns, and is healed. Whoever falls is replaced at once, so the horde keeps its size.
 */
final class BenchmarkBattle {
    private static final int WIDTH = 28;
    private static final int HEIGHT = 23;
    private static final int FLOOR = 2;
    private static final int TICKS_A_TURN = 90;
    private static final int UNKILLABLE = 1_000_000;
    private static final List<List<Command>> TURNS = List.of(
            turn(InputAction.LEFT, InputAction.SECONDARY, InputAction.RIGHT, InputAction.PRIMARY),
            turn(InputAction.RIGHT, InputAction.PRIMARY, InputAction.LEFT, InputAction.SECONDARY));

    final MapLevelRunner mapRunner = new MapLevelRunner(plan(), 1);
    final ArenaGoblinSpawner horde = new ArenaGoblinSpawner(mapRunner, ChaseBehaviour::new);
    private final SeededRandom dice = new SeededRandom(1);
    private final int size;

    BenchmarkBattle(int size) {
        this.size = size;
        // On a ledge, which shelters it from the blasts.
        mapRunner.world().spawn(CreatureSpec.of(CreatureKind.SHAMAN, WIDTH / 2.0, FLOOR + 7));
        reinforce();
    }

    private static List<Command> turn(InputAction oldWay, InputAction oldSlot, InputAction way, InputAction slot) {
        return List.of(oldWay.onRelease(), oldSlot.onRelease(), way.onPress(), slot.onPress());
    }

    private static LevelPlan plan() {
        TileGrid tiles = new TileGrid(WIDTH, HEIGHT);
        for (int column = 0; column < WIDTH; column++) {
            tiles.set(column, FLOOR - 1, TileType.SOLID);
        }
        tiles.set(WIDTH / 2, FLOOR + 6, TileType.SOLID);
        CreatureSpec fighter = new CreatureSpec(
                CreatureKind.PLAYER, "fighter", 8, FLOOR, UNKILLABLE, CreatureKind.BASE_STAT, CreatureKind.BASE_STAT);
        return new LevelPlan(tiles, fighter, List.of(), List.of(), List.of());
    }

    void tick(Consumer<List<Command>> advance) {
        int tick = mapRunner.world().ticks();
        advance.accept(tick % TICKS_A_TURN == 0 ? TURNS.get(tick / TICKS_A_TURN % 2) : List.of());
        mapRunner.player().chain().health().heal(UNKILLABLE);
        reinforce();
    }

    private void reinforce() {
        while (horde.living() < size) {
            horde.spawnAt(dice.nextInt(100, WIDTH * 100 - 100) / 100.0, FLOOR);
        }
    }
}
