package patternkeep.script.expressions;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.io.FilePosition;
import patternkeep.rules.Role;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.values.ScriptValue;

/** A value that is written in the script: {@code 30}, {@code "hello"}, {@code true}. */
@Role(pattern = INTERPRETER, as = "terminal")
public record LiteralExpression(FilePosition position, ScriptValue value) implements Expression {
    @Override
    public ScriptValue evaluate(ScriptContext context) {
        return value;
    }
}
