package patternkeep.learn.examples.chain;

/** A click on its way through the widgets. */
final class ClickEvent {
    private boolean stopped;

    void stop() {
        stopped = true;
    }

    boolean isStopped() {
        return stopped;
    }
}
