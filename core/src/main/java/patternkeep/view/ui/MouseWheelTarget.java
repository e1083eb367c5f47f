package patternkeep.view.ui;

/** A widget that the mouse wheel scrolls while the pointer is over it, whichever widget has the focus. */
public interface MouseWheelTarget {
    /** One of the two numbers is 1 or -1, and the other is 0. */
    void onWheel(int right, int down);
}
