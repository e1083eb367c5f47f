package patternkeep.view.console;

import patternkeep.tools.console.Remark;

/** Whoever opened the console's page: a level that is being played, or a copy of one. */
interface Owner {
    /** Runs some lines, and says whether all went well. */
    boolean enter(String text);

    void hear(Remark remark);

    /** The user is leaving the page. */
    default void close() {}
}
