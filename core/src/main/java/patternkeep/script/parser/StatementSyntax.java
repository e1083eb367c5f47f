package patternkeep.script.parser;

import java.util.function.Function;
import patternkeep.script.runtime.ParsedStatement.Effect;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.TokenReader;

/**
 * One row of the {@link StatementTable}.
 *
 * @param usage how the statement is written, starting with its keyword
 */
public record StatementSyntax(String usage, Effect effect, Function<TokenReader, Statement> parser, String summary) {

    /** Parses the rest of the line, after the keyword. */
    Statement parse(TokenReader tokens) {
        return parser.apply(tokens);
    }

    String word() {
        return usage.split(" ", 2)[0];
    }
}
