package patternkeep.rules.levels;

import java.util.List;
import patternkeep.registry.ParticipantType;
import patternkeep.rules.behaviour.Behaviour;
import patternkeep.rules.behaviour.EnemyBrain;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.damage.ShieldSpec;
import patternkeep.rules.effects.MovementObserver;
import patternkeep.rules.locks.Gate;
import patternkeep.rules.locks.KillToUnlockTarget;
import patternkeep.rules.locks.LockAndBossPhaseAssignment;
import patternkeep.rules.machines.LevelTrapsAndLifts;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.physics.Zone;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.ItemCategory;
import patternkeep.rules.world.ItemType;
import patternkeep.rules.world.World;

/** A level before anyone has played it. Positions are in tiles, and give the middle of a thing's bottom edge. */
public record LevelPlan(
        TileGrid tiles,
        CreatureSpec player,
        StartingEquipment equipment,
        List<EnemyPlacement> enemies,
        List<ItemPlacement> items,
        List<ObserverPlacement> observers,
        LevelTrapsAndLifts machines,
        List<Gate.Plan> gates) {
    /** With no machines, gates or starting equipment. */
    public LevelPlan(
            TileGrid tiles,
            CreatureSpec player,
            List<EnemyPlacement> enemies,
            List<ItemPlacement> items,
            List<ObserverPlacement> observers) {
        this(tiles, player, StartingEquipment.NONE, enemies, items, observers, LevelTrapsAndLifts.none(), List.of());
    }

    /**
     * An enemy at its post, with its shields from the innermost outwards.
     *
     * @param startsDead whether it begins dead, until a wailer revives it
     */
    public record EnemyPlacement(
            CreatureSpec creatureSpec,
            ParticipantType<Behaviour> behaviour,
            int facing,
            List<ShieldSpec> shields,
            LockAndBossPhaseAssignment lockAssignment,
            boolean startsDead) {
        public EnemyPlacement(
                CreatureSpec creatureSpec, ParticipantType<Behaviour> behaviour, int facing, List<ShieldSpec> shields) {
            this(creatureSpec, behaviour, facing, shields, LockAndBossPhaseAssignment.NONE, false);
        }
    }

    /** An item and its position. */
    public record ItemPlacement(
            ItemType itemType, int amount, double x, double y, LockAndBossPhaseAssignment lockAssignment) {
        public ItemPlacement(ItemType itemType, int amount, double x, double y) {
            this(itemType, amount, x, y, LockAndBossPhaseAssignment.NONE);
        }

        public ItemPlacement(ItemCategory kind, int amount, double x, double y) {
            this(ItemType.of(kind), amount, x, y);
        }

        public ItemCategory category() {
            return itemType.category();
        }
    }

    /** A zone in which an observer waits for the player. */
    public record ObserverPlacement(ParticipantType<MovementObserver> type, Zone zone) {}

    /** Fills a new world that holds only the player. */
    void populate(World world, Creature fighter) {
        observers.forEach(placement -> fighter.movementObservers()
                .attach(world.newId(), placement.type().create(placement.zone())));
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
        enemy.add(new EnemyBrain(placement.behaviour().create(), enemy.body().x()));
        enemy.fighter().locomotion().face(placement.facing());
        placement.shields().forEach(shield -> enemy.chain().wear(world.newId(), shield.create()));
        world.locks().addCondition(new KillToUnlockTarget(enemy), placement.lockAssignment());
        if (placement.startsDead()) {
            enemy.dropHealthToZero();
        }
    }
}
