package patternkeep.tools.lens.probe;

/** Thrown by a listener to end a run. It is an error so that no handler in the rules mistakes it for its own. */
public final class Enough extends Error {
    private static final long serialVersionUID = 1;

    public Enough() {
        super("the listener has heard enough", null, false, false);
    }
}
