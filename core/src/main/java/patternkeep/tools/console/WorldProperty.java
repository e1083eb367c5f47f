package patternkeep.tools.console;

import patternkeep.rules.Named;
import patternkeep.rules.world.World;

/** What a script can ask of the world as a whole. */
enum WorldProperty implements Named {
    TICK,
    FLICKERS,
    SOUNDS,
    CHECKSUM;

    Value of(World world) {
        return switch (this) {
            case TICK -> new Amount(world.ticks());
            case FLICKERS -> new Amount(world.ambience().flickers());
            case SOUNDS -> new Amount(world.ambience().sounds());
            case CHECKSUM -> new Text(world.save().checksum());
        };
    }
}
