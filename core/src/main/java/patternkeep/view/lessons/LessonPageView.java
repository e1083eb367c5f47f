package patternkeep.view.lessons;

/** One page of a lesson while the learner works on it. */
interface LessonPageView {
    /** Adds the page's text, controls and panes. It is called again after every change. */
    void addTo(LessonPageLayout easel);

    /** Whether the learner has done what the page asks. */
    boolean isDone();

    /** Says whether the page must be laid again. */
    default boolean update(float seconds) {
        return false;
    }
}
