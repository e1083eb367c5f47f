package patternkeep.rules.levels;

import java.util.List;
import patternkeep.rules.behaviour.Brain;
import patternkeep.rules.behaviour.Tactic;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Recruit;
import patternkeep.rules.damage.ShieldDesign;
import patternkeep.rules.effects.Haunting;
import patternkeep.rules.locks.Duty;
import patternkeep.rules.locks.Gate;
import patternkeep.rules.locks.Warden;
import patternkeep.rules.machines.Machines;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.physics.Zone;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.ItemKind;
import patternkeep.rules.world.Ware;
import patternkeep.rules.world.World;

/** A level before anyone has played it. Positions are those of feet, in tiles. */
public record LevelPlan(
        TileGrid tiles,
        Recruit player,
        Outfit outfit,
        List<Guard> guards,
        List<Loot> loot,
        List<Haunt> haunts,
        Machines machines,
        List<Gate.Plan> gates) {
    /** With no machine or gate, for a novice. */
    public LevelPlan(TileGrid tiles, Recruit player, List<Guard> guards, List<Loot> loot, List<Haunt> haunts) {
        this(tiles, player, Outfit.NOVICE, guards, loot, haunts, Machines.none(), List.of());
    }

    /**
     * An enemy at its post, with its shields from the innermost outwards.
     *
     * @param fallen whether it begins dead, for something to raise
     */
    public record Guard(
            Recruit recruit, Tactic tactic, int facing, List<ShieldDesign> shields, Duty duty, boolean fallen) {
        public Guard(Recruit recruit, Tactic tactic, int facing, List<ShieldDesign> shields) {
            this(recruit, tactic, facing, shields, Duty.NONE, false);
        }
    }

    /** An item where it lies. */
    public record Loot(Ware ware, int amount, double x, double y, Duty duty) {
        public Loot(Ware ware, int amount, double x, double y) {
            this(ware, amount, x, y, Duty.NONE);
        }

        public Loot(ItemKind kind, int amount, double x, double y) {
            this(Ware.of(kind), amount, x, y);
        }

        public ItemKind kind() {
            return ware.kind();
        }
    }

    /** A zone in which an observer waits for the player. */
    public record Haunt(Haunting haunting, Zone zone) {}

    /** Fills a fresh world that holds only the player. */
    void furnish(World world, Creature fighter) {
        haunts.forEach(haunt -> fighter.watchers().attach(world.newId(), haunt.haunting(), haunt.zone()));
        guards.forEach(guard -> post(guard, world));
        for (Loot each : loot) {
            Item item = new Item(each.ware(), each.amount(), each.x(), each.y());
            world.place(item);
            world.locks().appoint(item, each.duty());
        }
        world.install(machines);
        gates.forEach(gate -> world.locks().install(gate, world.terrain()));
    }

    private static void post(Guard guard, World world) {
        Creature enemy = world.spawn(guard.recruit());
        enemy.add(new Brain(guard.tactic(), enemy.body().x()));
        enemy.fighter().legs().face(guard.facing());
        guard.shields().forEach(design -> enemy.chain().wear(design.forge(world.newId())));
        world.locks().appoint(new Warden(enemy), guard.duty());
        if (guard.fallen()) {
            enemy.fall();
        }
    }
}
