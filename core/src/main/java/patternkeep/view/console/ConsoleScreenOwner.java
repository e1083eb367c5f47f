package patternkeep.view.console;

import patternkeep.script.runtime.ConsoleMessage;

/** Whoever opened the console's page: a level that is being played, or a copy of one. */
interface ConsoleScreenOwner {
    /** Runs some lines, and says whether all went well. */
    boolean enter(String text);

    void showMessage(ConsoleMessage message);

    /** The user is leaving the page. */
    default void close() {}
}
