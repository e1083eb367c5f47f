package patternkeep.workshop.scenery;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * What Tiled's terrain brush needs to know about a family of tiles. A tile's Wang id lists the colour at each side
 * and corner, clockwise from the top; 0 is none, and 1 is the first of the set's colours.
 */
record WangSet(String name, String type, List<String> colours, List<Integer> ids, IntFunction<String> wangIdOfMask) {
    static WangSet ofEdges(String terrain, List<Integer> ids) {
        return new WangSet(terrain, "edge", List.of(terrain), ids, WangSet::edges);
    }

    static WangSet ofCorners(String terrain, List<Integer> ids) {
        return new WangSet(terrain + "-depths", "corner", List.of("shallow", "deep"), ids, WangSet::corners);
    }

    String wangId(int index) {
        return wangIdOfMask.apply(index % TileFamily.MASKS);
    }

    private static String edges(int exposed) {
        List<String> colours = Stream.of(Terrain.TOP, Terrain.RIGHT, Terrain.BOTTOM, Terrain.LEFT)
                .map(side -> (exposed & side) == 0 ? "1,0" : "0,0")
                .toList();
        return String.join(",", colours);
    }

    private static String corners(int deep) {
        List<String> colours = Stream.of(Depths.TOP_RIGHT, Depths.BOTTOM_RIGHT, Depths.BOTTOM_LEFT, Depths.TOP_LEFT)
                .map(corner -> (deep & corner) == 0 ? "0,1" : "0,2")
                .toList();
        return String.join(",", colours);
    }
}
