package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.List;
import java.util.Optional;
import patternkeep.rules.Role;
import patternkeep.tools.chains.Chain;

/**
 * {@code macro NAME ... end}. Executing it defines it; {@link Do} runs it.
 *
 * @param text its lines as they were written, comments included
 */
@Role(pattern = INTERPRETER, as = "statement")
record Macro(Name name, Chain<Step> chain, List<String> text) implements Statement {
    /** Only the first line, so the macro is still empty. */
    static Macro parse(Line line) {
        Name name = line.newName("the name of a macro");
        return new Macro(name, new Chain<>(name.key(), List.of(), List.of(), List.of(), Optional.empty()), List.of());
    }

    @Override
    public void execute(Context context) {
        context.book().define(this);
        context.note("'do " + name.key() + "' runs it, and 'bind g do " + name.key() + "' puts it on a key");
    }
}
