package patternkeep.tools.tiled;

/** How a layer is shown, with the groups around it folded in. Offsets are in pixels. */
record Look(boolean visible, double opacity, double offsetX, double offsetY) {
    static final Look PLAIN = new Look(true, 1, 0, 0);

    static Look of(Element layer) {
        return new Look(
                layer.flag("visible", true),
                layer.decimal("opacity", 0, 1, 1),
                layer.pixels("offsetx", 0),
                layer.pixels("offsety", 0));
    }

    Look within(Look group) {
        return new Look(
                visible && group.visible, opacity * group.opacity, offsetX + group.offsetX, offsetY + group.offsetY);
    }
}
