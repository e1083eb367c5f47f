package patternkeep.script;

import java.util.List;
import java.util.Optional;
import patternkeep.io.BadInputException;
import patternkeep.script.chains.GuardedCommandSequence;
import patternkeep.script.macros.MacroLibraryStatements.DefineMacroStatement;
import patternkeep.script.parser.ScriptParser;
import patternkeep.script.runtime.ConsoleMacro;
import patternkeep.script.runtime.MacroLibrary;
import patternkeep.script.runtime.ParsedStatement;
import patternkeep.script.runtime.Statement;

/** Makes macros use the new versions of a user's classes after a reload. A parsed statement holds the class that it names. */
public final class MacroReparser {
    private MacroReparser() {}

    public static void parseAgain(MacroLibrary library) {
        library.replaceEach(MacroReparser::parse);
    }

    /** A macro that names a class that is gone keeps its text, and fails when it runs. */
    private static ConsoleMacro parse(ConsoleMacro old) {
        ScriptParser parser = new ScriptParser("macro " + old.name());
        try {
            Optional<ParsedStatement> definition = Optional.empty();
            for (int i = 0; i < old.sourceLines().size(); i++) {
                definition = parser.parseLine(i + 1, old.sourceLines().get(i));
            }
            return ((DefineMacroStatement) definition.orElseThrow().statement()).macro();
        } catch (BadInputException error) {
            Statement fail = context -> {
                throw error;
            };
            String source = old.sourceLines().get(error.position().line() - 1);
            ParsedStatement line =
                    new ParsedStatement(fail, ParsedStatement.Effect.NONE, error.position(), source, old.name());
            return new ConsoleMacro(
                    new GuardedCommandSequence<>(old.name(), List.of(), List.of(line), List.of(), Optional.empty()),
                    old.sourceLines());
        }
    }
}
