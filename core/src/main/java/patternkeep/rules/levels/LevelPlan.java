package patternkeep.rules.levels;

import java.util.List;
import patternkeep.rules.behaviour.EnemyBrain;
import patternkeep.rules.behaviour.Tactic;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.damage.ShieldSpec;
import patternkeep.rules.effects.Haunting;
import patternkeep.rules.locks.CreatureLockTarget;
import patternkeep.rules.locks.Gate;
import patternkeep.rules.locks.LockAssignment;
import patternkeep.rules.machines.LevelMachines;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.physics.Zone;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.ItemCategory;
import patternkeep.rules.world.ItemType;
import patternkeep.rules.world.World;

/** A level before anyone has played it. Positions are those of feet, in tiles. */
public record LevelPlan(
        TileGrid tiles,
        CreatureSpec player,
        StartingEquipment equipment,
        List<EnemyPlacement> enemies,
        List<ItemPlacement> items,
        List<ObserverPlacement> observers,
        LevelMachines machines,
        List<Gate.Plan> gates) {
    /** With no machine or gate, for a novice. */
    public LevelPlan(
            TileGrid tiles,
            CreatureSpec player,
            List<EnemyPlacement> enemies,
            List<ItemPlacement> items,
            List<ObserverPlacement> observers) {
        this(tiles, player, StartingEquipment.NONE, enemies, items, observers, LevelMachines.none(), List.of());
    }

    /**
     * An enemy at its post, with its shields from the innermost outwards.
     *
     * @param startsDead whether it begins dead, for something to raise
     */
    public record EnemyPlacement(
            CreatureSpec creatureSpec,
            Tactic tactic,
            int facing,
            List<ShieldSpec> shields,
            LockAssignment lockAssignment,
            boolean startsDead) {
        public EnemyPlacement(CreatureSpec creatureSpec, Tactic tactic, int facing, List<ShieldSpec> shields) {
            this(creatureSpec, tactic, facing, shields, LockAssignment.NONE, false);
        }
    }

    /** An item where it lies. */
    public record ItemPlacement(ItemType itemType, int amount, double x, double y, LockAssignment lockAssignment) {
        public ItemPlacement(ItemType itemType, int amount, double x, double y) {
            this(itemType, amount, x, y, LockAssignment.NONE);
        }

        public ItemPlacement(ItemCategory kind, int amount, double x, double y) {
            this(ItemType.of(kind), amount, x, y);
        }

        public ItemCategory category() {
            return itemType.category();
        }
    }

    /** A zone in which an observer waits for the player. */
    public record ObserverPlacement(Haunting haunting, Zone zone) {}

    /** Fills a fresh world that holds only the player. */
    void populate(World world, Creature fighter) {
        observers.forEach(
                placement -> fighter.movementObservers().attach(world.newId(), placement.haunting(), placement.zone()));
        enemies.forEach(placement -> spawn(placement, world));
        for (ItemPlacement each : items) {
            Item item = new Item(each.itemType(), each.amount(), each.x(), each.y());
            world.place(item);
            world.locks().addCondition(item, each.lockAssignment());
        }
        world.install(machines);
        gates.forEach(gate -> world.locks().addGate(gate, world.terrain()));
    }

    private static void spawn(EnemyPlacement placement, World world) {
        Creature enemy = world.spawn(placement.creatureSpec());
        enemy.add(new EnemyBrain(placement.tactic(), enemy.body().x()));
        enemy.fighter().locomotion().face(placement.facing());
        placement.shields().forEach(design -> enemy.chain().wear(design.create(world.newId())));
        world.locks().addCondition(new CreatureLockTarget(enemy), placement.lockAssignment());
        if (placement.startsDead()) {
            enemy.dropHealthToZero();
        }
    }
}
