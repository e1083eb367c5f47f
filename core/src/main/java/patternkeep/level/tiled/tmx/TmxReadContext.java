package patternkeep.level.tiled.tmx;

import patternkeep.level.tiled.MapLimitCounters;

/** What the parts of the reader share while they read one map. */
record TmxReadContext(
        MapLimitCounters budget,
        RecoverableMapErrors problems,
        TiledXmlFileLoader documents,
        TmxPropertyReader properties) {
    static TmxReadContext begin() {
        MapLimitCounters budget = new MapLimitCounters();
        return new TmxReadContext(
                budget,
                new RecoverableMapErrors(budget),
                new TiledXmlFileLoader(budget),
                new TmxPropertyReader(budget));
    }
}
