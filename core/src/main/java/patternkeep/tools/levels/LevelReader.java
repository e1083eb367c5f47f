package patternkeep.tools.levels;

import java.util.Optional;
import patternkeep.rules.physics.TileGrid;
import patternkeep.tools.tiled.TiledMap;

/** Reads a map once, for both the level and the faults, so that checking and playing cannot disagree. */
final class LevelReader {
    /** Of the level format: the meaning of the types and properties. */
    private static final int VERSION = 1;

    private static final int LONGEST_TITLE = 80;

    private final TiledMap map;
    private final Faults faults;
    private final Optional<Level> draft;

    LevelReader(TiledMap map) {
        this.map = map;
        this.faults = new Faults(map.place().file());
        map.problems().forEach(faults::add);
        Form form = new Form(map.properties(), faults);
        // By this version's rules, a newer map would be full of faults that are none.
        this.draft = isTooNew(form) ? Optional.empty() : read(form);
    }

    /** Empty if there is any fault. */
    Optional<Level> level() {
        return faults.all().isEmpty() ? draft : Optional.empty();
    }

    Inspection inspection() {
        return new Inspection(map, faults.all());
    }

    private boolean isTooNew(Form form) {
        int version = form.whole("version", new Range(1, Integer.MAX_VALUE), 1);
        if (version > VERSION) {
            faults.add(
                    form.find("version").orElseThrow().place(),
                    "this level is of version " + version + ", and needs a newer Patternkeep; this one reads version "
                            + VERSION);
        }
        return version > VERSION;
    }

    private Optional<Level> read(Form form) {
        String title = form.text("title", LONGEST_TITLE).orElseGet(this::bareFileName);
        Setting setting = form.choice("setting", Setting.values(), Setting.GATE);
        form.reportNearMisses();
        TileGrid tiles = new GroundReader(map, faults).read();
        PlanDraft plan = new PlanDraft(tiles, faults);
        SceneryDraft scenery = new SceneryDraft(faults);
        ObjectSorter sorter = new ObjectSorter(map, faults, plan, scenery);
        map.objects().forEach(sorter::sort);
        return plan.finish(map.place()).map(finished -> new Level(title, finished, scenery.finish(map, setting)));
    }

    private String bareFileName() {
        String path = map.place().file();
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        return name.replaceFirst("(?i)\\.tmx$", "");
    }
}
