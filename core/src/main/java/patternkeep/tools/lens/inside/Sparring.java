package patternkeep.tools.lens.inside;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import patternkeep.rules.behaviour.Tactic;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Recruit;
import patternkeep.rules.damage.ShieldDesign;
import patternkeep.rules.effects.Haunting;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.physics.Ground;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.physics.Zone;
import patternkeep.rules.world.ItemKind;
import patternkeep.rules.world.Ware;
import patternkeep.rules.world.World;

/** A small fight with one of everything, so that a warm-up loads and compiles what a real one will need. */
final class Sparring {
    private static final int WIDTH = 40;
    private static final int HEIGHT = 8;
    private static final int HEALTH = 10_000;

    private Sparring() {}

    static World world() {
        TileGrid tiles = new TileGrid(WIDTH, HEIGHT);
        for (int column = 0; column < WIDTH; column++) {
            tiles.set(column, 0, Ground.SOLID);
        }
        List<LevelPlan.Guard> guards = new ArrayList<>();
        for (Kind kind : List.of(Kind.GOBLIN, Kind.SHAMAN, Kind.ARCHER, Kind.BOT, Kind.GOBLIN, Kind.GOBLIN)) {
            Recruit recruit = hardy(kind, 8 + 5 * guards.size());
            guards.add(new LevelPlan.Guard(recruit, Tactic.usualFor(kind), -1, List.of(ShieldDesign.percent(30))));
        }
        List<LevelPlan.Loot> loot = Ware.ALL.stream()
                .map(ware -> new LevelPlan.Loot(ware, 1, 4, ware.kind() == ItemKind.EXIT ? 2 * HEIGHT : 1))
                .toList();
        List<LevelPlan.Haunt> haunts = Arrays.stream(Haunting.values())
                .map(haunting -> new LevelPlan.Haunt(haunting, Zone.rightOf(5)))
                .toList();
        return new Quest(new LevelPlan(tiles, hardy(Kind.PLAYER, 2), guards, loot, haunts), 0).world();
    }

    private static Recruit hardy(Kind kind, double x) {
        return new Recruit(kind, kind.id(), x, 1, HEALTH, Kind.BASE_STAT, Kind.BASE_STAT);
    }
}
