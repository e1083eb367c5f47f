/** The command interface. */
public interface RefundStep {
    /** Returns true if the step is done, and false if it must wait. */
    boolean execute();
}
