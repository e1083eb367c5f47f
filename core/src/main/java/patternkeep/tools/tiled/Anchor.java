package patternkeep.tools.tiled;

import java.util.List;

/** The spot of a tile object that its position names, as shares of its size from the top left. */
record Anchor(double across, double down) {
    static final Anchor TOP_LEFT = new Anchor(0, 0);
    static final Anchor BOTTOM_LEFT = new Anchor(0, 1);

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

    static Anchor of(Element tileset) {
        String name = tileset.word("objectalignment", NAMES, "unspecified");
        int row = NAMES.indexOf(name) / 3;
        int column = NAMES.indexOf(name) % 3;
        return name.equals("unspecified") ? BOTTOM_LEFT : new Anchor(column / 2.0, row / 2.0);
    }
}
