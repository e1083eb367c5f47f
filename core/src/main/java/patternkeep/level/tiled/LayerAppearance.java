package patternkeep.level.tiled;

/** A layer's visibility, opacity and offset in pixels, including those of the groups around it. */
public record LayerAppearance(boolean visible, double opacity, double offsetX, double offsetY) {
    public static final LayerAppearance DEFAULT = new LayerAppearance(true, 1, 0, 0);

    public LayerAppearance within(LayerAppearance group) {
        return new LayerAppearance(
                visible && group.visible, opacity * group.opacity, offsetX + group.offsetX, offsetY + group.offsetY);
    }
}
