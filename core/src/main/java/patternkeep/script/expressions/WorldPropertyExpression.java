package patternkeep.script.expressions;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.io.FilePosition;
import patternkeep.rules.Role;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.values.ScriptValue;

/** {@code world.PROPERTY}: reads the current value from the world each time that it is evaluated. */
@Role(pattern = INTERPRETER, as = "terminal")
record WorldPropertyExpression(FilePosition position, WorldProperty property) implements Expression {
    @Override
    public ScriptValue evaluate(ScriptContext context) {
        if (property == WorldProperty.CHECKSUM) {
            context.workMeter().chargeSnapshot(context.world(), position);
        }
        return property.readFrom(context.world());
    }
}
