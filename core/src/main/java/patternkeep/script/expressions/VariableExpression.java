package patternkeep.script.expressions;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.ArrayList;
import java.util.List;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.rules.Role;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.syntax.ScriptIdentifier;
import patternkeep.script.syntax.ScriptUnquotedNames;
import patternkeep.script.values.ScriptValue;
import patternkeep.script.values.StringValue;

/** A name: the value that {@code let} gave it, or else a word of the game, such as {@code standing}. */
@Role(pattern = INTERPRETER, as = "terminal")
record VariableExpression(ScriptIdentifier name) implements Expression {
    @Override
    public ScriptValue evaluate(ScriptContext context) {
        return context.variables().find(name).orElseGet(() -> gameWord(context));
    }

    private ScriptValue gameWord(ScriptContext context) {
        if (ScriptUnquotedNames.words().contains(name.key())) {
            return new StringValue(name.key());
        }
        if (context.names().findCreature(name).isPresent()) {
            String advice = " is a creature; ask for a property, such as " + name.typed() + ".health";
            throw new BadInputException(position(), name.quoted() + advice);
        }
        List<String> known = new ArrayList<>(context.variables().names());
        known.addAll(ScriptUnquotedNames.words());
        known.addAll(List.of("true", "false"));
        throw name.unknownError("name", known);
    }

    @Override
    public FilePosition position() {
        return name.position();
    }
}
