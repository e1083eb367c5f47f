package patternkeep.level;

import java.util.Optional;
import patternkeep.level.tiled.TiledMap;
import patternkeep.rules.physics.TileGrid;

/** Reads a map once, for both the level and the faults, so that checking and playing cannot disagree. */
final class MapToLevelConverter {
    /** Of the level format: the meaning of the types and properties. */
    private static final int FORMAT_VERSION = 1;

    private static final int MAX_TITLE_LENGTH = 80;

    private final TiledMap map;
    private final MapErrorList errors;
    private final Optional<Level> uncheckedLevel;

    MapToLevelConverter(TiledMap map) {
        this.map = map;
        this.errors = new MapErrorList(map.place().file());
        map.errors().forEach(errors::add);
        PropertyValueParser properties = new PropertyValueParser(map.properties(), errors);
        // By this version's rules, a newer map would be full of faults that are none.
        this.uncheckedLevel = isTooNew(properties) ? Optional.empty() : convert(properties);
    }

    /** Empty if there is any fault. */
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
                    properties.find("version").orElseThrow().place(),
                    "this level is of version " + version + ", and needs a newer Patternkeep; this one reads version "
                            + FORMAT_VERSION);
        }
        return version > FORMAT_VERSION;
    }

    private Optional<Level> convert(PropertyValueParser properties) {
        String title = properties.readText("title", MAX_TITLE_LENGTH).orElseGet(this::fileNameWithoutExtension);
        LevelTheme theme = properties.readChoice("setting", LevelTheme.values(), LevelTheme.GATE);
        properties.reportMisspeltNames();
        TileGrid tiles = new GroundGridBuilder(map, errors).read();
        LevelPlanBuilder plan = new LevelPlanBuilder(tiles, errors);
        SceneryBuilder scenery = new SceneryBuilder(errors);
        MapObjectDispatcher dispatcher = new MapObjectDispatcher(map, errors, plan, scenery);
        map.objects().forEach(dispatcher::dispatch);
        return plan.build(map.place()).map(finished -> new Level(title, finished, scenery.build(map, theme)));
    }

    private String fileNameWithoutExtension() {
        String path = map.place().file();
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        return name.replaceFirst("(?i)\\.tmx$", "");
    }
}
