package patternkeep.view.scene.drawing;

/** Tells what is worth drawing. */
public interface VisibilityCheck {
    VisibilityCheck EVERYTHING = (x, y, margin) -> true;

    /** Whether a thing at the place, which reaches {@code margin} tiles from it, can be seen. */
    boolean sees(double x, double y, double margin);
}
