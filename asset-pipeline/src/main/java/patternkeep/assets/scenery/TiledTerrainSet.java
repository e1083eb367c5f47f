package patternkeep.assets.scenery;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * The data for Tiled's terrain brush, which Tiled's files call a Wang set. A tile's Wang id lists the colour at each
 * side and corner, clockwise from the top: 0 is none, and 1 is the set's first colour.
 */
record TiledTerrainSet(
        String name, String type, List<String> colours, List<Integer> ids, IntFunction<String> wangIdOfMask) {
    static TiledTerrainSet ofEdges(String terrain, List<Integer> ids) {
        return new TiledTerrainSet(terrain, "edge", List.of(terrain), ids, TiledTerrainSet::edges);
    }

    static TiledTerrainSet ofCorners(String terrain, List<Integer> ids) {
        return new TiledTerrainSet(
                terrain + "-depths", "corner", List.of("shallow", "deep"), ids, TiledTerrainSet::corners);
    }

    String wangId(int index) {
        return wangIdOfMask.apply(index % TileGenerator.MASKS);
    }

    private static String edges(int exposed) {
        List<String> colours = Stream.of(
                        TerrainTileGenerator.TOP,
                        TerrainTileGenerator.RIGHT,
                        TerrainTileGenerator.BOTTOM,
                        TerrainTileGenerator.LEFT)
                .map(side -> (exposed & side) == 0 ? "1,0" : "0,0")
                .toList();
        return String.join(",", colours);
    }

    private static String corners(int deep) {
        List<String> colours = Stream.of(
                        DarkenedTileGenerator.TOP_RIGHT,
                        DarkenedTileGenerator.BOTTOM_RIGHT,
                        DarkenedTileGenerator.BOTTOM_LEFT,
                        DarkenedTileGenerator.TOP_LEFT)
                .map(corner -> (deep & corner) == 0 ? "0,1" : "0,2")
                .toList();
        return String.join(",", colours);
    }
}
