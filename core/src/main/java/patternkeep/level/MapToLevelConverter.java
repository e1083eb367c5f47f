package patternkeep.level;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import patternkeep.io.BadInputException;
import patternkeep.io.SpellChecker;
import patternkeep.level.files.MapFile;
import patternkeep.level.tiled.MapObject;
import patternkeep.level.tiled.TiledMap;
import patternkeep.rules.HasTextId;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.effects.LightObserver;
import patternkeep.rules.effects.SoundObserver;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.world.ItemType;

/** Converts a Tiled map into a level. The same pass finds the errors, so checking and playing always agree. */
final class MapToLevelConverter {
    /** The version of the level format, which defines what the types and properties mean. */
    private static final int FORMAT_VERSION = 1;

    private static final int MAX_TITLE_LENGTH = 80;

    private final HasTextId[] objectTypes = allObjectTypes();
    private final TiledMap map;
    private final MapErrorList errors;
    private final SceneryBuilder scenery = new SceneryBuilder();

    /** The types that a map object may have, apart from the enemies and items that the rules list. */
    private enum ObjectType implements HasTextId {
        START,
        GATE,
        LIFT,
        BLADE,
        VENT,
        JAM,
        FLICKER,
        EERIE,
        SIGN,
        SHADE,
        TORCH,
        GLOW
    }

    MapToLevelConverter(TiledMap map, boolean ignoreMissingClasses) {
        this.map = map;
        this.errors = new MapErrorList(map.position().file(), ignoreMissingClasses);
        map.errors().forEach(errors::add);
    }

    static HasTextId[] allObjectTypes() {
        List<HasTextId> all = new ArrayList<>(List.of(CreatureKind.values()));
        all.remove(CreatureKind.PLAYER);
        // A weapon from outside the game must not take the name of one of these.
        ItemType.all().stream()
                .filter(item -> HasTextId.find(ObjectType.values(), item.id()).isEmpty())
                .forEach(all::add);
        all.addAll(List.of(ObjectType.values()));
        return all.toArray(HasTextId[]::new);
    }

    static boolean isVisibleSign(MapObject object) {
        return object.visible()
                && MapKeywordMatcher.find(ObjectType.values(), object.type()).equals(Optional.of(ObjectType.SIGN));
    }

    /** Call it once. Empty if there is any error. */
    Optional<Level> convert() {
        PropertyValueParser properties = new PropertyValueParser(map.properties(), errors);
        int version = properties.readInt("version", new MapPropertyRange(1, Integer.MAX_VALUE), 1);
        if (version > FORMAT_VERSION) {
            // A newer map is not checked, because this version would report errors that are not real.
            errors.add(
                    properties.find("version").orElseThrow().position(),
                    "this level is of version " + version + ", and needs a newer Patternkeep; this one reads version "
                            + FORMAT_VERSION);
            return Optional.empty();
        }
        String fileName = MapFile.withoutFolder(map.position().file());
        String title = properties.readText("title", MAX_TITLE_LENGTH).orElse(fileName.replaceFirst("(?i)\\.tmx$", ""));
        LevelTheme theme = properties.readChoice("setting", LevelTheme.values(), LevelTheme.GATE);
        properties.reportMisspeltNames();
        LevelPlanBuilder builder = new LevelPlanBuilder(new CollisionGridBuilder(map, errors).build());
        map.objects().forEach(object -> addObject(object, builder));
        LevelPlan plan = builder.build(map.position(), errors);
        return plan == null || !errors().isEmpty()
                ? Optional.empty()
                : Optional.of(new Level(title, plan, scenery.build(map, theme)));
    }

    List<BadInputException> errors() {
        return errors.all();
    }

    private void addObject(MapObject object, LevelPlanBuilder plan) {
        if (!object.visible() || object.type().isBlank()) {
            return;
        }
        HasTextId type = MapKeywordMatcher.find(objectTypes, object.type())
                .or(() -> itemOfClass(object.type()))
                .orElse(null);
        if (type == null) {
            if (!errors.ignoresMissingClasses()) {
                List<String> known = HasTextId.ids(objectTypes);
                errors.add(object.position(), SpellChecker.unknownWordMessage("object type", object.type(), known));
            }
            return;
        }
        TypedMapObject typed = TypedMapObject.of(type, object, map, errors);
        if (type instanceof CreatureKind kind) {
            plan.addEnemy(kind, typed);
        } else if (type instanceof ItemType itemType) {
            plan.addItem(itemType, typed);
        } else {
            switch ((ObjectType) type) {
                case START -> plan.addStart(typed);
                case GATE -> plan.locks.addGate(typed, plan.tiles);
                case LIFT -> plan.machines.addLift(typed);
                case BLADE -> plan.machines.addBlade(typed);
                case VENT -> plan.machines.addVent(typed);
                case JAM -> plan.machines.addJam(typed);
                case FLICKER -> plan.addEffectZone(typed, LightObserver.class);
                case EERIE -> plan.addEffectZone(typed, SoundObserver.class);
                case SIGN -> scenery.addSign(typed);
                case SHADE -> scenery.addShade(typed);
                case TORCH, GLOW -> scenery.addLamp(typed, type == ObjectType.TORCH);
            }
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
}
