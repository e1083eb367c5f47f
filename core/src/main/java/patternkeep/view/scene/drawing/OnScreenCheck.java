package patternkeep.view.scene.drawing;

/** Decides whether something is visible, and so must be drawn. */
public interface OnScreenCheck {
    OnScreenCheck EVERYTHING = (x, y, margin) -> true;

    /** Whether something that reaches {@code margin} tiles from this position can be seen. */
    boolean sees(double x, double y, double margin);
}
