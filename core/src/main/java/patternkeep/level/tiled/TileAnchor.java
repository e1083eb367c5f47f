package patternkeep.level.tiled;

import java.util.List;

/** The point of a tile object that its x and y refer to, as fractions of its size from the top left. */
public record TileAnchor(double across, double down) {
    public static final TileAnchor TOP_LEFT = new TileAnchor(0, 0);
    public static final TileAnchor BOTTOM_LEFT = new TileAnchor(0, 1);

    /** Three rows of three, then the default. */
    private static final List<String> NAMES = List.of(
            "topleft",
            "top",
            "topright",
            "left",
            "center",
            "right",
            "bottomleft",
            "bottom",
            "bottomright",
            "unspecified");

    public static TileAnchor of(XmlElement tileset) {
        String name = tileset.readKeyword("objectalignment", NAMES, "unspecified");
        int row = NAMES.indexOf(name) / 3;
        int column = NAMES.indexOf(name) % 3;
        return name.equals("unspecified") ? BOTTOM_LEFT : new TileAnchor(column / 2.0, row / 2.0);
    }
}
