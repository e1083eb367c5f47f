package patternkeep.tools.tiled;

/** The spot of a tile object that its position names, as shares of its size from the top left. */
record Anchor(double across, double down) {
    static final Anchor BOTTOM_LEFT = new Anchor(0, 1);
}
