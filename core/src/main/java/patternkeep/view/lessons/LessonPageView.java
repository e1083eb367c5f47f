package patternkeep.view.lessons;

/** Shows one page of a lesson, and keeps what the learner has done on it. */
interface LessonPageView {
    /** Adds the page's text, controls and panes. It is called again after every change. */
    void addTo(LessonPageLayout layout);

    /** Whether the learner has done what the page asks. */
    boolean isDone();

    /** Returns whether the page must be laid out again. */
    default boolean update(float seconds) {
        return false;
    }
}
