package patternkeep.view.scene;

/** Tells what is worth drawing. */
interface Sight {
    Sight EVERYTHING = (x, y, margin) -> true;

    /** Whether a thing at the place, which reaches {@code margin} tiles from it, can be seen. */
    boolean sees(double x, double y, double margin);
}
