package patternkeep.script.macros;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.List;
import java.util.Optional;
import patternkeep.rules.Role;
import patternkeep.script.chains.CommandChain;
import patternkeep.script.runtime.ParsedStatement;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.Identifier;
import patternkeep.script.syntax.TokenReader;

/**
 * {@code macro NAME ... end}. Executing it defines it; {@link RunMacroStatement} runs it.
 *
 * @param text its lines as they were written, comments included
 */
@Role(pattern = INTERPRETER, as = "statement")
public record DefineMacroStatement(Identifier name, CommandChain<ParsedStatement> chain, List<String> text)
        implements Statement {
    /** Only the first line, so the macro is still empty. */
    public static DefineMacroStatement parse(TokenReader tokens) {
        Identifier name = tokens.readNewName("the name of a macro");
        return new DefineMacroStatement(
                name, new CommandChain<>(name.key(), List.of(), List.of(), List.of(), Optional.empty()), List.of());
    }

    @Override
    public void execute(ScriptContext context) {
        context.macroLibrary().define(this);
        context.note("'do " + name.key() + "' runs it, and 'bind g do " + name.key() + "' puts it on a key");
    }
}
