package patternkeep.script.expressions;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.io.FilePosition;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.syntax.ScriptIdentifier;
import patternkeep.script.values.ScriptValue;

/** {@code NAME.PROPERTY}: reads the current value from the world each time that it is evaluated. */
@Role(pattern = INTERPRETER, as = "terminal")
record CreaturePropertyExpression(ScriptIdentifier name, CreatureProperty property) implements Expression {
    @Override
    public ScriptValue evaluate(ScriptContext context) {
        Creature creature = context.creature(name);
        if (property.dependsOnModifiers()) {
            context.workMeter().chargeModifierScan(creature, position());
        }
        return property.readFrom(creature);
    }

    @Override
    public FilePosition position() {
        return name.position();
    }
}
