package patternkeep.script.parser;

import java.util.function.Function;
import patternkeep.script.runtime.ParsedStatement.Effect;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.TokenReader;

/**
 * One row of the table of statements, which the parser, {@code help} and completion all read.
 *
 * @param usage its form, starting with the word that opens it
 */
public record StatementSyntax(String usage, Effect effect, Function<TokenReader, Statement> parser, String summary) {

    /** Reads what follows the word. */
    Statement parse(TokenReader tokens) {
        return parser.apply(tokens);
    }

    String word() {
        return usage.split(" ", 2)[0];
    }
}
