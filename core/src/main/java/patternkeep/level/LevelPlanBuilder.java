package patternkeep.level;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import patternkeep.io.FilePosition;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.registry.ParticipantType;
import patternkeep.rules.behaviour.Behaviour;
import patternkeep.rules.behaviour.EnemyMoveSet;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.damage.ShieldSpec;
import patternkeep.rules.effects.MovementObserver;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.levels.LevelPlan.EnemyPlacement;
import patternkeep.rules.levels.LevelPlan.ItemPlacement;
import patternkeep.rules.levels.LevelPlan.ObserverPlacement;
import patternkeep.rules.levels.StartingEquipment;
import patternkeep.rules.locks.Gate;
import patternkeep.rules.locks.LockAndBossPhaseAssignment;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.CollisionResolver;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.weapons.Weapon;
import patternkeep.rules.world.ItemCategory;
import patternkeep.rules.world.ItemType;

/** Collects the objects that affect play, and reports those that have no room where they stand. */
final class LevelPlanBuilder {
    private static final MapPropertyRange HEALTH = new MapPropertyRange(1, 1_000_000);
    private static final MapPropertyRange STAT = new MapPropertyRange(0, 1000);
    private static final MapPropertyRange POINTS = new MapPropertyRange(0, 1_000_000);
    private static final MapPropertyRange SECONDS = new MapPropertyRange(1, 3600);
    private static final MapPropertyRange LEVEL = new MapPropertyRange(1, 50);

    private static final int GEM_POINTS = 10;
    private static final int RELIC_POINTS = 250;
    private static final int HEART_HEALTH = 30;
    private static final int POWER_PLAY_SECONDS = 30;

    /** An object that is placed without snapping to the grid is often a few pixels inside the floor. */
    private static final double MAX_SINK_TILES = 0.25;
    /** The height of an item's middle, where the player picks it up. */
    private static final double ITEM_MIDDLE_TILES = 0.5;

    final MachinesBuilder machines = new MachinesBuilder();
    final GateAndLockBuilder locks = new GateAndLockBuilder();
    final TileGrid tiles;
    private final LimitedMapObjectList<EnemyPlacement> enemies = new LimitedMapObjectList<>("enemies", 500);
    private final LimitedMapObjectList<ItemPlacement> items = new LimitedMapObjectList<>("items", 2000);
    private final LimitedMapObjectList<ObserverPlacement> effectZones =
            new LimitedMapObjectList<>("flicker and eerie zones", 200);
    private final Map<FilePosition, Body> bodies = new LinkedHashMap<>();
    private @Nullable Start start;

    private record Start(int line, CreatureSpec player, StartingEquipment equipment) {}

    LevelPlanBuilder(TileGrid tiles) {
        this.tiles = tiles;
    }

    void addStart(TypedMapObject object) {
        if (start != null) {
            object.reportError("a level has only one start, and there is one on line " + start.line());
            return;
        }
        Body body = placeCreature(CreatureKind.PLAYER, object);
        CreatureSpec player = CreatureSpec.of(CreatureKind.PLAYER, body.x(), body.y());
        int level = object.properties().readInt("level", LEVEL, 1);
        List<ParticipantType<Weapon>> weapons = object.properties().readTypes("weapons", Weapon.class);
        start = new Start(object.position().line(), player, new StartingEquipment(level, weapons));
    }

    void addEnemy(CreatureKind kind, TypedMapObject object) {
        Body body = placeCreature(kind, object);
        PropertyValueParser properties = object.properties();
        int health = properties.readInt("health", HEALTH, kind.health());
        int attack = properties.readInt("attack", STAT, CreatureKind.BASE_STAT);
        int defense = properties.readInt("defense", STAT, CreatureKind.BASE_STAT);
        CreatureSpec spec = new CreatureSpec(kind, kind.id(), body.x(), body.y(), health, attack, defense);
        ParticipantType<Behaviour> behaviour = properties.readType(
                "behaviour", Behaviour.class, EnemyMoveSet.of(kind).defaultBehaviour());
        int facing = properties
                        .readKeyword("facing", List.of("left", "right"), "left")
                        .equals("left")
                ? -1
                : 1;
        boolean fallen = kind == CreatureKind.SKELETON && properties.readBoolean("fallen");
        List<ShieldSpec> shields = properties.readShields("shields");
        LockAndBossPhaseAssignment lock = locks.readLockAssignment(object);
        enemies.add(object, new EnemyPlacement(spec, behaviour, facing, shields, lock, fallen));
    }

    void addItem(ItemType type, TypedMapObject object) {
        int amount = amountOf(type, object.properties());
        LockAndBossPhaseAssignment lock = type.category() == ItemCategory.KEY
                ? locks.readLockAssignment(object)
                : LockAndBossPhaseAssignment.NONE;
        double x = object.middleX();
        double y = feetY(object);
        checkPosition(object, () -> !tiles.atPoint(x, y + ITEM_MIDDLE_TILES).isSolid());
        items.add(object, new ItemPlacement(type, amount, x, y, lock));
    }

    private Body placeCreature(CreatureKind kind, TypedMapObject object) {
        Body body = kind.bodyAt(object.middleX(), feetY(object));
        checkPosition(object, () -> new CollisionResolver(tiles).hasRoom(body, kind.height()));
        bodies.put(object.position(), body);
        return body;
    }

    private double feetY(TypedMapObject object) {
        double y = object.box().bottom();
        double surface = Math.ceil(y);
        boolean sunk = surface - y <= MAX_SINK_TILES
                && tiles.atPoint(object.middleX(), y).canBeStoodOn();
        return sunk ? surface : y;
    }

    private void checkPosition(TypedMapObject object, BooleanSupplier hasRoom) {
        double x = object.middleX();
        double y = object.box().bottom();
        if (x < 0 || x >= tiles.width() || y < 0 || y > tiles.height()) {
            object.reportError("the " + object.type().id() + " is outside the map");
        } else if (!hasRoom.getAsBoolean()) {
            object.reportError("the " + object.type().id() + " is inside a wall");
        }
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
                ? properties.readInt("percent", MapPropertyRange.PERCENT, ShieldSpec.defaultStrength(shield))
                : properties.readInt("points", HEALTH, ShieldSpec.defaultStrength(shield));
    }

    void addEffectZone(TypedMapObject object, Class<? extends MovementObserver> observer) {
        effectZones.add(object, new ObserverPlacement(ParticipantRegistry.typeOf(observer), object.zone()));
    }

    /** Null without a start. A missing start or exit has no line, so it is reported at the map's position. */
    @Nullable
    LevelPlan build(FilePosition map, MapErrorList errors) {
        if (start == null) {
            errors.add(map, "the level has no start; add an object of the type 'start'");
        }
        if (items.all().stream().noneMatch(item -> item.category() == ItemCategory.EXIT)) {
            errors.add(map, "the level has no exit; add an object of the type 'exit'");
        }
        bodies.forEach((position, body) -> {
            if (locks.isInsideShutGate(body)) {
                errors.add(position, "it is inside a closed gate");
            }
        });
        List<Gate.Plan> gates = locks.build(
                enemies.all().stream().anyMatch(enemy -> enemy.creatureSpec().kind() == CreatureKind.KING));
        if (start == null) {
            return null;
        }
        return new LevelPlan(
                tiles,
                start.player(),
                start.equipment(),
                enemies.all(),
                items.all(),
                effectZones.all(),
                machines.build(),
                gates);
    }
}
