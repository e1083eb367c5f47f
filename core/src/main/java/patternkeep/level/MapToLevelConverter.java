package patternkeep.level;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import patternkeep.io.SpellChecker;
import patternkeep.level.tiled.MapObject;
import patternkeep.level.tiled.TiledMap;
import patternkeep.rules.HasTextId;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.world.ItemType;

/** Converts a Tiled map into a level. The same pass finds the errors, so checking and playing always agree. */
final class MapToLevelConverter {
    /** The version of the level format, which defines what the types and properties mean. */
    private static final int FORMAT_VERSION = 1;

    private static final int MAX_TITLE_LENGTH = 80;

    private final HasTextId[] objectTypes = MapObjectType.withEnemiesAndItems();
    private final TiledMap map;
    private final MapErrorList errors;
    private final Optional<Level> uncheckedLevel;

    MapToLevelConverter(TiledMap map) {
        this.map = map;
        this.errors = new MapErrorList(map.position().file());
        map.errors().forEach(errors::add);
        PropertyValueParser properties = new PropertyValueParser(map.properties(), errors);
        // A newer map is not checked, because this version would report errors that are not real.
        this.uncheckedLevel = isTooNew(properties) ? Optional.empty() : convert(properties);
    }

    /** Empty if there is any error. */
    Optional<Level> level() {
        return errors.all().isEmpty() ? uncheckedLevel : Optional.empty();
    }

    MapCheckResult checkResult() {
        return new MapCheckResult(map, errors.all());
    }

    private boolean isTooNew(PropertyValueParser properties) {
        int version = properties.readInt("version", new NumberRange(1, Integer.MAX_VALUE), 1);
        if (version > FORMAT_VERSION) {
            errors.add(
                    properties.find("version").orElseThrow().position(),
                    "this level is of version " + version + ", and needs a newer Patternkeep; this one reads version "
                            + FORMAT_VERSION);
        }
        return version > FORMAT_VERSION;
    }

    private Optional<Level> convert(PropertyValueParser properties) {
        String title = properties.readText("title", MAX_TITLE_LENGTH).orElseGet(this::fileNameWithoutExtension);
        LevelTheme theme = properties.readChoice("setting", LevelTheme.values(), LevelTheme.GATE);
        properties.reportMisspeltNames();
        TileGrid tiles = new GroundGridBuilder(map, errors).build();
        LevelPlanBuilder plan = new LevelPlanBuilder(tiles, errors);
        SceneryBuilder scenery = new SceneryBuilder(errors);
        map.objects().forEach(object -> addObject(object, plan, scenery));
        return plan.build(map.position()).map(builtPlan -> new Level(title, builtPlan, scenery.build(map, theme)));
    }

    private void addObject(MapObject object, LevelPlanBuilder plan, SceneryBuilder scenery) {
        if (!object.visible() || object.type().isBlank()) {
            return;
        }
        Optional<HasTextId> type =
                KeywordMatcher.find(objectTypes, object.type()).or(() -> itemOfClass(object.type()));
        if (type.isEmpty()) {
            errors.add(
                    object.position(),
                    SpellChecker.unknownWordMessage("object type", object.type(), HasTextId.ids(objectTypes)));
            return;
        }
        TypedMapObject typed = TypedMapObject.of(type.get(), object, map, errors);
        if (type.get() instanceof CreatureKind kind) {
            plan.addEnemy(kind, typed);
        } else if (type.get() instanceof ItemType itemType) {
            plan.addItem(itemType, typed);
        } else {
            handlerFor((MapObjectType) type.get(), plan, scenery).accept(typed);
        }
        typed.properties().reportMisspeltNames();
    }

    /** A shield or a weapon may also be named by its class. */
    private static Optional<ItemType> itemOfClass(String name) {
        return ItemType.all().stream()
                .filter(item -> Stream.concat(item.shield().stream(), item.weapon().stream())
                        .anyMatch(type -> type.className().equalsIgnoreCase(name.strip())))
                .findFirst();
    }

    private static Consumer<TypedMapObject> handlerFor(
            MapObjectType type, LevelPlanBuilder plan, SceneryBuilder scenery) {
        return switch (type) {
            case START -> plan::addStart;
            case GATE -> plan.locks()::addGate;
            case LIFT -> plan.machines()::addLift;
            case BLADE -> plan.machines()::addBlade;
            case VENT -> plan.machines()::addVent;
            case JAM -> plan.machines()::addJam;
            case FLICKER, EERIE -> plan::addEffectZone;
            case SIGN -> scenery::addSign;
            case SHADE -> scenery::addShade;
            case TORCH, GLOW -> scenery::addLamp;
        };
    }

    private String fileNameWithoutExtension() {
        String path = map.position().file();
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        return name.replaceFirst("(?i)\\.tmx$", "");
    }
}
