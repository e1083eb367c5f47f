package patternkeep.level;

import java.util.Optional;
import patternkeep.level.tiled.TiledMap;
import patternkeep.rules.physics.TileGrid;

/** Converts a Tiled map into a level. The same pass finds the errors, so checking and playing always agree. */
final class MapToLevelConverter {
    /** The version of the level format, which defines what the types and properties mean. */
    private static final int FORMAT_VERSION = 1;

    private static final int MAX_TITLE_LENGTH = 80;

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
        MapObjectDispatcher dispatcher = new MapObjectDispatcher(map, errors, plan, scenery);
        map.objects().forEach(dispatcher::dispatch);
        return plan.build(map.position()).map(builtPlan -> new Level(title, builtPlan, scenery.build(map, theme)));
    }

    private String fileNameWithoutExtension() {
        String path = map.position().file();
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        return name.replaceFirst("(?i)\\.tmx$", "");
    }
}
