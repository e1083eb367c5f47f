package patternkeep.desktop;

import org.jspecify.annotations.Nullable;

/** The game cannot open a window here. The message lists the commands that work without one. */
final class NoWindowException extends RuntimeException {
    private static final long serialVersionUID = 1;

    NoWindowException(String reason, @Nullable Throwable cause) {
        super("""
                Patternkeep cannot open a window: %s.
                These work without one:
                  patternkeep run FILE        runs a console script, such as assets/scripts/command.keep
                  patternkeep trace FILE      prints the calls that a script causes
                  patternkeep replay FILE     runs a recording again
                  patternkeep check FILE.tmx  checks a level
                  patternkeep lessons         lists the lessons; --pages DIR saves them as pages
                  patternkeep settings        prints the settings""".formatted(reason), cause);
    }
}
