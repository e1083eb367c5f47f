package patternkeep.tools.console;

import java.util.function.Function;

/**
 * One row of the table of statements, which the parser, {@code help} and completion all read.
 *
 * @param usage its form, starting with the word that opens it
 */
record Keyword(String usage, Effect effect, Function<Line, Statement> parser, String summary) {
    /** What a statement can do to the world, as far as can be known before it runs. */
    enum Effect {
        NONE,
        MAY_CHANGE,
        CHANGES
    }

    /** Reads what follows the word. */
    Statement parse(Line line) {
        return parser.apply(line);
    }

    String word() {
        return usage.split(" ", 2)[0];
    }
}
