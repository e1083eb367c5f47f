package patternkeep.rules.behaviour;

import static patternkeep.rules.DesignPattern.STRATEGY;

import com.badlogic.ashley.core.Component;
import com.badlogic.ashley.core.ComponentMapper;
import java.util.Optional;
import patternkeep.rules.Dice;
import patternkeep.rules.Role;
import patternkeep.rules.combat.ShotSystem;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** Holds an enemy's behaviour, and runs it whenever the enemy is not in the middle of an attack. */
@Role(pattern = STRATEGY, as = "context")
public final class Brain implements Component {
    private static final ComponentMapper<Brain> MAPPER = ComponentMapper.getFor(Brain.class);
    /** A random pause after each attack keeps a group from striking in step. */
    private static final int LONGEST_REST_TICKS = 25;

    private final double postX;
    private Tactic tactic;
    private Behaviour behaviour;
    private int windUpTicks;
    private int restTicks;

    public Brain(Tactic tactic, double postX) {
        this.tactic = tactic;
        this.behaviour = tactic.behaviour();
        this.postX = postX;
    }

    public static Optional<Brain> of(Creature creature) {
        return Optional.ofNullable(MAPPER.get(creature));
    }

    void think(Creature self, Enemy senses, ShotSystem shots, Dice dice) {
        if (tactic == Tactic.PATROL && self.fighter().legs().staggered()) {
            adopt(Tactic.CHASE);
        }
        if (restTicks > 0 && self.trigger().cooldownTicks() == 0) {
            restTicks--;
        }
        if (!isWindingUp()) {
            behaviour.act(senses);
        } else if (--windUpTicks == 0) {
            self.trigger().fire(Attack.of(self.kind()).mode(), shots.muzzleOf(self));
            restTicks = dice.roll(0, LONGEST_REST_TICKS);
        }
    }

    private void adopt(Tactic next) {
        tactic = next;
        behaviour = next.behaviour();
    }

    public Tactic tactic() {
        return tactic;
    }

    public boolean isWindingUp() {
        return windUpTicks > 0;
    }

    boolean isResting() {
        return restTicks > 0;
    }

    void windUp(int ticks) {
        windUpTicks = ticks;
    }

    double postX() {
        return postX;
    }

    public void save(SnapshotWriter out) {
        out.choice(tactic).real(postX).whole(windUpTicks).whole(restTicks);
    }

    public static Brain restore(SnapshotReader in) {
        Brain brain = new Brain(in.choice(Tactic.class), in.real());
        brain.windUpTicks = in.whole();
        brain.restTicks = in.whole();
        return brain;
    }
}
