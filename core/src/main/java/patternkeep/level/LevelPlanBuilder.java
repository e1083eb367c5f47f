package patternkeep.level;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import patternkeep.io.FilePosition;
import patternkeep.registry.ParticipantType;
import patternkeep.registry.Registry;
import patternkeep.rules.HasTextId;
import patternkeep.rules.behaviour.Behaviour;
import patternkeep.rules.behaviour.EnemyMoveSet;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.damage.ShieldSpec;
import patternkeep.rules.effects.LightObserver;
import patternkeep.rules.effects.MovementObserver;
import patternkeep.rules.effects.SoundObserver;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.levels.StartingEquipment;
import patternkeep.rules.locks.Gate;
import patternkeep.rules.locks.LockAssignment;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.weapons.Weapon;
import patternkeep.rules.world.ItemCategory;
import patternkeep.rules.world.ItemType;

/** Collects the objects that affect play: the start, enemies, items, and flicker and eerie zones. */
final class LevelPlanBuilder {
    private static final int MAX_ENEMIES = 500;
    private static final int MAX_ITEMS = 2000;
    private static final int MAX_EFFECT_ZONES = 200;

    private static final NumberRange HEALTH = new NumberRange(1, 1_000_000);
    private static final NumberRange STAT = new NumberRange(0, 1000);
    private static final NumberRange POINTS = new NumberRange(0, 1_000_000);
    private static final NumberRange SECONDS = new NumberRange(1, 3600);

    private static final NumberRange LEVEL = new NumberRange(1, 50);

    private static final int GEM_POINTS = 10;
    private static final int RELIC_POINTS = 250;
    private static final int HEART_HEALTH = 30;
    private static final int POWER_PLAY_SECONDS = 30;

    private final TileGrid tiles;
    private final MapErrorList errors;
    private final SpawnPositionFinder positions;
    private final LimitedList<LevelPlan.EnemyPlacement> enemies;
    private final LimitedList<LevelPlan.ItemPlacement> items;
    private final LimitedList<LevelPlan.ObserverPlacement> effectZones;
    private final MachinesBuilder machines;
    private final GateAndLockBuilder locks;
    private final Map<FilePosition, Body> bodies = new LinkedHashMap<>();
    private Optional<Start> start = Optional.empty();

    private record Start(FilePosition position, CreatureSpec player, StartingEquipment equipment) {}

    private enum Facing implements HasTextId {
        LEFT,
        RIGHT
    }

    LevelPlanBuilder(TileGrid tiles, MapErrorList errors) {
        this.tiles = tiles;
        this.errors = errors;
        this.positions = new SpawnPositionFinder(tiles, errors);
        this.enemies = new LimitedList<>("enemies", MAX_ENEMIES, errors);
        this.items = new LimitedList<>("items", MAX_ITEMS, errors);
        this.effectZones = new LimitedList<>("flicker and eerie zones", MAX_EFFECT_ZONES, errors);
        this.machines = new MachinesBuilder(errors);
        this.locks = new GateAndLockBuilder(tiles, errors);
    }

    MachinesBuilder machines() {
        return machines;
    }

    GateAndLockBuilder locks() {
        return locks;
    }

    void addStart(TypedMapObject object) {
        if (start.isPresent()) {
            int firstLine = start.get().position().line();
            errors.add(object.position(), "a level has only one start, and there is one on line " + firstLine);
            return;
        }
        Body body = positions.creatureBody(object, CreatureKind.PLAYER);
        bodies.put(object.position(), body);
        StartingEquipment equipment = new StartingEquipment(
                object.properties().readInt("level", LEVEL, 1),
                object.properties().readTypes("weapons", Weapon.class));
        start = Optional.of(
                new Start(object.position(), CreatureSpec.of(CreatureKind.PLAYER, body.x(), body.y()), equipment));
    }

    void addEnemy(CreatureKind kind, TypedMapObject object) {
        Body body = positions.creatureBody(object, kind);
        PropertyValueParser properties = object.properties();
        int health = properties.readInt("health", HEALTH, kind.health());
        int attack = properties.readInt("attack", STAT, CreatureKind.BASE_STAT);
        int defense = properties.readInt("defense", STAT, CreatureKind.BASE_STAT);
        CreatureSpec creatureSpec = new CreatureSpec(kind, kind.id(), body.x(), body.y(), health, attack, defense);
        ParticipantType<Behaviour> behaviour = properties.readType(
                "behaviour", Behaviour.class, EnemyMoveSet.of(kind).defaultBehaviour());
        int facing = properties.readChoice("facing", Facing.values(), Facing.LEFT) == Facing.LEFT ? -1 : 1;
        bodies.put(object.position(), body);
        boolean fallen = kind == CreatureKind.SKELETON && properties.readBoolean("fallen");
        enemies.add(
                object.position(),
                new LevelPlan.EnemyPlacement(
                        creatureSpec,
                        behaviour,
                        facing,
                        properties.readShields("shields"),
                        locks.readLockAssignment(object),
                        fallen));
    }

    void addItem(ItemType itemType, TypedMapObject object) {
        int amount = amountOf(itemType, object.properties());
        LockAssignment lock =
                itemType.category() == ItemCategory.KEY ? locks.readLockAssignment(object) : LockAssignment.NONE;
        items.add(
                object.position(),
                new LevelPlan.ItemPlacement(itemType, amount, object.middleX(), positions.itemY(object), lock));
    }

    private static int amountOf(ItemType itemType, PropertyValueParser properties) {
        return switch (itemType.category()) {
            case GEM -> properties.readInt("points", POINTS, GEM_POINTS);
            case HEART -> properties.readInt("health", HEALTH, HEART_HEALTH);
            case RELIC -> properties.readInt("points", POINTS, RELIC_POINTS);
            case SHIELD -> strengthOf(itemType.shield().orElseThrow(), properties);
            case POWERPLAY -> properties.readInt("seconds", SECONDS, POWER_PLAY_SECONDS);
            case WEAPON, CHECKPOINT, EXIT, SPINDLE, KEY -> 0;
        };
    }

    private static int strengthOf(ParticipantType<Shield> shield, PropertyValueParser properties) {
        return ShieldSpec.isPercentage(shield)
                ? properties.readInt("percent", NumberRange.PERCENT, ShieldSpec.defaultStrength(shield))
                : properties.readInt("points", HEALTH, ShieldSpec.defaultStrength(shield));
    }

    void addEffectZone(TypedMapObject object) {
        ParticipantType<MovementObserver> observer =
                Registry.typeOf(object.type() == MapObjectType.FLICKER ? LightObserver.class : SoundObserver.class);
        effectZones.add(object.position(), new LevelPlan.ObserverPlacement(observer, object.zone(errors)));
    }

    /** A missing start or exit has no line of its own, so it is reported at the map's position. */
    Optional<LevelPlan> build(FilePosition map) {
        if (start.isEmpty()) {
            errors.add(map, "the level has no start; add an object of the type 'start'");
        }
        if (items.all().stream().noneMatch(item -> item.category() == ItemCategory.EXIT)) {
            errors.add(map, "the level has no exit; add an object of the type 'exit'");
        }
        bodies.forEach((position, body) -> {
            if (locks.isInsideShutGate(body)) {
                errors.add(position, "it stands inside a shut gate");
            }
        });
        List<Gate.Plan> gates = locks.build(
                enemies.all().stream().anyMatch(enemy -> enemy.creatureSpec().kind() == CreatureKind.KING));
        return start.map(found -> new LevelPlan(
                tiles,
                found.player(),
                found.equipment(),
                enemies.all(),
                items.all(),
                effectZones.all(),
                machines.build(),
                gates));
    }
}
