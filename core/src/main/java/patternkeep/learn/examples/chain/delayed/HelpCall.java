package patternkeep.learn.examples.chain.delayed;

import java.util.function.Consumer;

/** The request: a call for help. It records which handler answered. */
final class HelpCall {
    private final Consumer<String> log;
    private String helper = "nobody";

    HelpCall(Consumer<String> log) {
        this.log = log;
    }

    void reach(String name, int minute) {
        log.accept("Minute " + minute + ": the " + name + " gets the request.");
    }

    void answer(String name, int minute) {
        helper = name;
        log.accept("Minute " + minute + ": the " + name + " answers.");
    }

    String helper() {
        return helper;
    }
}
