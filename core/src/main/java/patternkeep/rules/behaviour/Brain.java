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
public final class Brain implements Component {
    /** For code that runs all the time, where an {@code Optional} would be garbage. */
    public static final ComponentMapper<Brain> MAPPER = ComponentMapper.getFor(Brain.class);

    private final double postX;
    private Tactic tactic;
    private Behaviour behaviour;
    private final Swing swing = new Swing();
    private @Nullable Enemy senses;

    public Brain(Tactic tactic, double postX) {
        this.tactic = tactic;
        this.behaviour = tactic.behaviour();
        this.postX = postX;
    }

    public static Optional<Brain> of(Creature creature) {
        return Optional.ofNullable(MAPPER.get(creature));
    }

    void think(Creature self, Battlefield field) {
        if (senses == null) {
            senses = new Enemy(self, this, field);
        }
        if (tactic == Tactic.PATROL && self.fighter().legs().staggered()) {
            adopt(Tactic.CHASE);
        }
        if (!swing.carryOn(senses, field)) {
            behaviour.act(senses);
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
        return swing.windUpTicksLeft() > 0;
    }

    public Swing swing() {
        return swing;
    }

    double postX() {
        return postX;
    }

    public void save(SnapshotWriter out) {
        out.choice(tactic).real(postX);
        swing.save(out);
    }

    public static Brain restore(SnapshotReader in) {
        Brain brain = new Brain(in.choice(Tactic.class), in.real());
        brain.swing.restore(in);
        return brain;
    }
}
