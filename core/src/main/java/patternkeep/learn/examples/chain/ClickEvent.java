package patternkeep.learn.examples.chain;

/** A mouse click. Any widget may stop it. */
final class ClickEvent {
    private boolean stopped;

    void stop() {
        stopped = true;
    }

    boolean isStopped() {
        return stopped;
    }
}
