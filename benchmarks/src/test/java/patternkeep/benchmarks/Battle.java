package patternkeep.benchmarks;

import java.util.List;
import java.util.function.Consumer;
import patternkeep.rules.Dice;
import patternkeep.rules.behaviour.Tactic;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Command;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Recruit;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.physics.Ground;
import patternkeep.rules.physics.TileGrid;
import patternkeep.tools.arena.Horde;

/**
 * A horde that all has the fighter in sight, and so all fights. A shaman has blessed it. The fighter runs to and fro,
 * fires bolts and blasts by turns, and is healed. Whoever falls is replaced at once, so the horde keeps its size.
 */
final class Battle {
    private static final int WIDTH = 28;
    private static final int HEIGHT = 23;
    private static final int FLOOR = 2;
    private static final int TICKS_A_TURN = 90;
    private static final int UNKILLABLE = 1_000_000;
    private static final List<List<Command>> TURNS = List.of(
            turn(Action.LEFT, Action.SECONDARY, Action.RIGHT, Action.PRIMARY),
            turn(Action.RIGHT, Action.PRIMARY, Action.LEFT, Action.SECONDARY));

    final Quest quest = new Quest(plan(), 1);
    final Horde horde = new Horde(quest, Tactic.CHASE);
    private final Dice dice = new Dice(1);
    private final int size;

    Battle(int size) {
        this.size = size;
        // On a ledge, which shelters it from the blasts.
        quest.world().spawn(Recruit.of(Kind.SHAMAN, WIDTH / 2.0, FLOOR + 7));
        reinforce();
    }

    private static List<Command> turn(Action oldWay, Action oldSlot, Action way, Action slot) {
        return List.of(oldWay.onRelease(), oldSlot.onRelease(), way.onPress(), slot.onPress());
    }

    private static LevelPlan plan() {
        TileGrid tiles = new TileGrid(WIDTH, HEIGHT);
        for (int column = 0; column < WIDTH; column++) {
            tiles.set(column, FLOOR - 1, Ground.SOLID);
        }
        tiles.set(WIDTH / 2, FLOOR + 6, Ground.SOLID);
        Recruit fighter = new Recruit(Kind.PLAYER, "fighter", 8, FLOOR, UNKILLABLE, Kind.BASE_STAT, Kind.BASE_STAT);
        return new LevelPlan(tiles, fighter, List.of(), List.of(), List.of());
    }

    void tick(Consumer<List<Command>> advance) {
        int tick = quest.world().ticks();
        advance.accept(tick % TICKS_A_TURN == 0 ? TURNS.get(tick / TICKS_A_TURN % 2) : List.of());
        quest.player().chain().health().heal(UNKILLABLE);
        reinforce();
    }

    private void reinforce() {
        while (horde.living() < size) {
            horde.pourAt(dice.roll(100, WIDTH * 100 - 100) / 100.0, FLOOR);
        }
    }
}
