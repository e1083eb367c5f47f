package patternkeep.rules.stances;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import patternkeep.rules.EffectCue;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.CollisionResolver;
import patternkeep.rules.physics.EndlessFlatFloor;

/**
 * A running fighter ducks and stands up again: two changes of stance, with a number of updates after each. With none,
 * the changes are timed alone, since an update's collisions cost far more than any way to choose its code.
 */
@State(Scope.Thread)
public class StanceBenchmark {
    @Param({"0", "1"})
    int size;

    EffectCue heard;
    final Fighter fighter = runner();
    private final GdxAiStances machine = new GdxAiStances(fighter);
    private final SwitchStatementStances switched = new SwitchStatementStances(fighter);

    private Fighter runner() {
        Body body = CreatureKind.PLAYER.bodyAt(0, 0);
        CollisionResolver floor = new CollisionResolver(new EndlessFlatFloor());

        return new Fighter(body, body.height(), CreatureKind.PLAYER.topSpeed(), floor, cue -> heard = cue);
    }

    @Benchmark
    public void game() {
        turnRound();
        fighter.duck();
        for (int i = 0; i < size; i++) {
            fighter.stance().tick(fighter);
        }
        fighter.standUp();
        for (int i = 0; i < size; i++) {
            fighter.stance().tick(fighter);
        }
    }

    @Benchmark
    public void gdxAi() {
        turnRound();
        machine.duck();
        for (int i = 0; i < size; i++) {
            machine.tick();
        }
        machine.standUp();
        for (int i = 0; i < size; i++) {
            machine.tick();
        }
    }

    @Benchmark
    public void plainSwitch() {
        turnRound();
        switched.duck();
        for (int i = 0; i < size; i++) {
            switched.tick();
        }
        switched.standUp();
        for (int i = 0; i < size; i++) {
            switched.tick();
        }
    }

    /** It runs to and fro, so that it never leaves the middle of the floor. */
    private void turnRound() {
        fighter.locomotion().steer(fighter.body().x() < 0 ? 1 : -1);
    }
}
