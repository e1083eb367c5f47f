package patternkeep.rules.behaviour;

import static patternkeep.rules.DesignPattern.STRATEGY;

import com.badlogic.ashley.core.Component;
import com.badlogic.ashley.core.ComponentMapper;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.history.ParticipantsById;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** Holds an enemy's behaviour, and runs it whenever the enemy is not in the middle of an attack. */
@Role(pattern = STRATEGY, as = "context")
public final class EnemyBrain implements Component {
    /** Finds a creature's brain, or null. Code that runs on every tick uses this, and not {@link #of}. */
    public static final ComponentMapper<EnemyBrain> MAPPER = ComponentMapper.getFor(EnemyBrain.class);

    private final double postX;

    private Behaviour behaviour;
    private final ParticipantsById<Behaviour> overrides = new ParticipantsById<>();
    private final EnemyAttackTimer attackTimer = new EnemyAttackTimer();
    private @Nullable Enemy enemy;

    public EnemyBrain(Behaviour behaviour, double postX) {
        this.behaviour = behaviour;
        this.postX = postX;
    }

    public static Optional<EnemyBrain> of(Creature creature) {
        return Optional.ofNullable(MAPPER.get(creature));
    }

    void think(Creature self, EnemyAttackContext context) {
        if (enemy == null) {
            enemy = new Enemy(self, this, context);
        }
        if (behaviour instanceof PatrolBehaviour && self.fighter().locomotion().staggered()) {
            setBehaviour(new ChaseBehaviour());
        }
        if (!attackTimer.continueAttack(enemy, context)) {
            behaviour().act(enemy);
        }
    }

    private void setBehaviour(Behaviour next) {
        behaviour = next;
    }

    /** The behaviour that runs now. */
    public Behaviour behaviour() {
        return overrides.newestOr(behaviour);
    }

    /** Behaviours that take the place of its own until they are removed. */
    public ParticipantsById<Behaviour> overrides() {
        return overrides;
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
        out.writeParticipant(behaviour).writeDouble(postX);
        attackTimer.save(out);
        overrides.save(out);
    }

    public static EnemyBrain restore(SnapshotReader in, CreatureKind kind) {
        Behaviour behaviour = in.readUnlessRemoved(Behaviour.class)
                .orElseGet(() -> EnemyMoveSet.of(kind).defaultBehaviour().create());
        EnemyBrain brain = new EnemyBrain(behaviour, in.readDouble());
        brain.attackTimer.restore(in);
        brain.overrides.restore(in, Behaviour.class);
        return brain;
    }
}
