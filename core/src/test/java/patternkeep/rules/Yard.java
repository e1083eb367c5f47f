package patternkeep.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import patternkeep.rules.behaviour.Tactic;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Recruit;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.levels.Outfit;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.locks.Duty;
import patternkeep.rules.locks.Gate;
import patternkeep.rules.machines.Blade;
import patternkeep.rules.machines.Machines;
import patternkeep.rules.machines.Vent;
import patternkeep.rules.physics.Ground;
import patternkeep.rules.physics.Lift;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.physics.Zone;
import patternkeep.rules.weapons.WeaponKind;
import patternkeep.rules.world.ItemKind;
import patternkeep.rules.world.Ware;

/** A flat floor at y = 1 with the player at x = 5, for a test to furnish. */
final class Yard {
    static final int WIDTH = 60;

    final TileGrid tiles = new TileGrid(WIDTH, 20);
    final List<Lift> lifts = new ArrayList<>();
    final List<Blade> blades = new ArrayList<>();
    final List<Vent> vents = new ArrayList<>();
    final List<Zone> jams = new ArrayList<>();
    private final List<LevelPlan.Guard> guards = new ArrayList<>();
    private final List<LevelPlan.Loot> loot = new ArrayList<>();
    private final List<Gate.Plan> gates = new ArrayList<>();
    private Outfit outfit = Outfit.NOVICE;

    Yard() {
        IntStream.range(0, WIDTH).forEach(column -> tiles.set(column, 0, Ground.SOLID));
    }

    Yard with(Kind kind, double x, double y) {
        return with(kind, x, y, Duty.NONE);
    }

    Yard with(Kind kind, double x, double y, Duty duty) {
        guards.add(new LevelPlan.Guard(
                Recruit.of(kind, x, y), Tactic.usualFor(kind), -1, List.of(), duty, kind == Kind.SKELETON));
        return this;
    }

    Yard with(ItemKind kind, double x, Duty duty) {
        return with(Ware.of(kind), x, duty);
    }

    Yard with(Ware ware, double x, Duty duty) {
        loot.add(new LevelPlan.Loot(ware, 30, x, 1, duty));
        return this;
    }

    Yard gate(int column, String lock, boolean trap) {
        gates.add(new Gate.Plan(column, 1, 1, 8, lock, trap));
        return this;
    }

    Yard outfit(int level, WeaponKind... weapons) {
        outfit = new Outfit(level, List.of(weapons));
        return this;
    }

    LevelPlan plan() {
        return new LevelPlan(
                tiles,
                Recruit.of(Kind.PLAYER, 5, 1),
                outfit,
                guards,
                loot,
                List.of(),
                new Machines(lifts, blades, vents, jams),
                gates);
    }

    Stage open() {
        return new Stage(new Quest(plan(), 1)).tick(2);
    }
}
