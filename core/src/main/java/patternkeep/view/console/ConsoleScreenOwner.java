package patternkeep.view.console;

import patternkeep.script.runtime.ConsoleMessage;

/** What opened the console screen: a level that is being played, or a what-if copy of one. */
interface ConsoleScreenOwner {
    /** Runs the lines, and returns whether all succeeded. */
    boolean enter(String text);

    void showMessage(ConsoleMessage message);

    /** Called when the user closes the screen. */
    default void close() {}
}
