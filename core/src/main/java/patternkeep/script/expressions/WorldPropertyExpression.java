package patternkeep.script.expressions;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.io.FilePosition;
import patternkeep.rules.HasTextId;
import patternkeep.rules.Role;
import patternkeep.rules.world.World;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.values.NumberValue;
import patternkeep.script.values.ScriptValue;
import patternkeep.script.values.StringValue;

/** {@code world.PROPERTY}: reads the current value from the world each time that it is evaluated. */
@Role(pattern = INTERPRETER, as = "terminal")
public record WorldPropertyExpression(FilePosition position, Property property) implements Expression {
    /** The properties that a script can read from the world. */
    public enum Property implements HasTextId {
        TICK,
        FLICKERS,
        SOUNDS,
        CHECKSUM
    }

    @Override
    public ScriptValue evaluate(ScriptContext context) {
        World world = context.world();
        return switch (property) {
            case TICK -> new NumberValue(world.ticks());
            case FLICKERS -> new NumberValue(world.effectCounts().flickers());
            case SOUNDS -> new NumberValue(world.effectCounts().sounds());
            case CHECKSUM -> {
                context.workMeter().chargeSnapshot(world, position);
                yield new StringValue(world.save().checksum());
            }
        };
    }
}
