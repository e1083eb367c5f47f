package patternkeep.school.chain;



/** A click on its way through the widgets. */
final class Click {
    private boolean stopped;

    void stop() {
        stopped = true;
    }

    boolean isStopped() {
        return stopped;
    }
}
