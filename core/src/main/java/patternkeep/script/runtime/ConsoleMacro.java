package patternkeep.script.runtime;

import java.util.List;
import patternkeep.script.chains.GuardedCommandSequence;

/**
 * A macro that a user wrote: a named chain of statements.
 *
 * @param sourceLines its lines as they were written, with their comments
 */
public record ConsoleMacro(GuardedCommandSequence<ParsedStatement> chain, List<String> sourceLines) {
    public String name() {
        return chain.name();
    }
}
