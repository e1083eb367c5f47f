package patternkeep.script.expressions;

import patternkeep.rules.HasTextId;
import patternkeep.rules.world.World;
import patternkeep.script.values.NumberValue;
import patternkeep.script.values.ScriptValue;
import patternkeep.script.values.StringValue;

/** The properties that a script can read from the world. */
public enum WorldProperty implements HasTextId {
    TICK,
    FLICKERS,
    SOUNDS,
    CHECKSUM;

    ScriptValue readFrom(World world) {
        return switch (this) {
            case TICK -> new NumberValue(world.ticks());
            case FLICKERS -> new NumberValue(world.effectCounts().flickers());
            case SOUNDS -> new NumberValue(world.effectCounts().sounds());
            case CHECKSUM -> new StringValue(world.save().checksum());
        };
    }
}
