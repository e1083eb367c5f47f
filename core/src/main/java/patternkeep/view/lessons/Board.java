package patternkeep.view.lessons;

/** One page of a lesson while the learner works on it. */
interface Board {
    /** Adds the page's text, controls and panes. It is called again after every change. */
    void lay(Easel easel);

    /** Whether the learner has done what the page asks. */
    boolean isDone();

    /** Says whether the page must be laid again. */
    default boolean update(float seconds) {
        return false;
    }
}
