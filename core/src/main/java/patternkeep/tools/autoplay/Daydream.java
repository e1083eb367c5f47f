package patternkeep.tools.autoplay;

import java.util.function.BooleanSupplier;
import patternkeep.rules.Ticks;
import patternkeep.rules.commands.Command;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Surroundings;
import patternkeep.rules.effects.Subject;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.machines.Machines;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.Collisions;
import patternkeep.rules.physics.Ground;
import patternkeep.rules.physics.Terrain;

/** The bot's feel for its own legs: a lone fighter who tries a stride. Nothing else lives here. */
final class Daydream {
    private static final int LONGEST_TICKS = 10 * Ticks.PER_SECOND;

    private final Creature dreamer;
    private final Collisions collisions;
    private final Terrain terrain;
    private Keys keys;
    private int tick;
    private boolean doomed;

    Daydream(Posture start, Machines machines) {
        terrain = start.terrain();
        keys = start.keys();
        tick = start.tick();
        Surroundings around = Surroundings.of(terrain, new Subject<>());
        collisions = around.collisions();
        collisions.lifts().install(machines.lifts());
        SnapshotReader in = new SnapshotReader(start.fighter());
        dreamer = Creature.standIn(Body.restore(in), around);
        dreamer.fighter().restore(in);
    }

    /** Goes on until the stride is over, or {@code goOn} says no after one of its ticks. */
    void take(Stride stride, BooleanSupplier goOn) {
        for (int ticks = 0; !isOver(stride, ticks); ticks++) {
            press(stride.fingers().at(ticks, body()));
            collisions.lifts().moveTo(++tick);
            dreamer.fighter().tick();
            doomed = body().y() < 0 || terrain.under(body().x(), body().y()) == Ground.SPIKES || ticks > LONGEST_TICKS;
            if (!goOn.getAsBoolean() || doomed) {
                return;
            }
        }
    }

    private boolean isOver(Stride stride, int ticks) {
        return ticks >= stride.leastTicks() && body().onGround() && (!stride.equals(Stride.CHARGE) || isStrong());
    }

    private void press(Keys next) {
        for (Command command : next.after(keys)) {
            command.execute(dreamer);
        }
        keys = next;
    }

    boolean isDoomed() {
        return doomed;
    }

    Body body() {
        return dreamer.body();
    }

    private boolean isStrong() {
        return dreamer.fighter().stamina().strong();
    }

    Keys keys() {
        return keys;
    }

    int tick() {
        return tick;
    }

    Posture posture() {
        return Posture.of(dreamer.fighter(), keys, tick, terrain);
    }
}
