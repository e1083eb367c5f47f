package patternkeep.rules.behaviour;

import static patternkeep.rules.DesignPattern.STRATEGY;

import com.badlogic.ashley.core.Component;
import com.badlogic.ashley.core.ComponentMapper;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** Holds an enemy's behaviour, and runs it whenever the enemy is not in the middle of an attack. */
@Role(pattern = STRATEGY, as = "context")
public final class EnemyBrain implements Component {
    /** For code that runs all the time, where an {@code Optional} would be garbage. */
    public static final ComponentMapper<EnemyBrain> MAPPER = ComponentMapper.getFor(EnemyBrain.class);

    private final double postX;
    private Tactic tactic;
    private Behaviour behaviour;
    private final EnemyAttackTimer attackTimer = new EnemyAttackTimer();
    private @Nullable Enemy enemy;

    public EnemyBrain(Tactic tactic, double postX) {
        this.tactic = tactic;
        this.behaviour = tactic.behaviour();
        this.postX = postX;
    }

    public static Optional<EnemyBrain> of(Creature creature) {
        return Optional.ofNullable(MAPPER.get(creature));
    }

    void think(Creature self, AttackContext context) {
        if (enemy == null) {
            enemy = new Enemy(self, this, context);
        }
        if (tactic == Tactic.PATROL && self.fighter().locomotion().staggered()) {
            adopt(Tactic.CHASE);
        }
        if (!attackTimer.continueAttack(enemy, context)) {
            behaviour.act(enemy);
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
        return attackTimer.windUpTicksLeft() > 0;
    }

    public EnemyAttackTimer attackTimer() {
        return attackTimer;
    }

    double postX() {
        return postX;
    }

    public void save(SnapshotWriter out) {
        out.writeEnum(tactic).writeDouble(postX);
        attackTimer.save(out);
    }

    public static EnemyBrain restore(SnapshotReader in) {
        EnemyBrain brain = new EnemyBrain(in.readEnum(Tactic.class), in.readDouble());
        brain.attackTimer.restore(in);
        return brain;
    }
}
