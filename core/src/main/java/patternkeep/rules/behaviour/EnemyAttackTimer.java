package patternkeep.rules.behaviour;

import java.util.List;
import patternkeep.rules.SeededRandom;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** Where an enemy is in its attack: winding up, following through, or resting. */
public final class EnemyAttackTimer {
    /** A random pause after each attack, so that a group does not attack all at once. */
    private static final int LONGEST_REST_TICKS = 25;

    private static final int FEWEST_CHOICES = 2;

    private int attackIndex;
    private int windUpTicks;
    private int followTicks;
    private int restTicks;

    /** Continues the current attack. Returns whether the attack used this tick. */
    boolean continueAttack(Enemy enemy, EnemyAttackContext context) {
        Creature self = enemy.creature();
        if (windUpTicks > 0) {
            if (--windUpTicks == 0) {
                attackOf(self).effect().apply(self, context);
                followTicks = attackOf(self).effect().followThroughTicks();
                restTicks = attackOf(self).restTicks() + context.random().nextInt(0, LONGEST_REST_TICKS);
            }
            return true;
        }
        if (followTicks > 0) {
            followTicks--;
            attackOf(self).effect().followThrough(enemy, context);
            return true;
        }
        if (restTicks > 0 && self.trigger().cooldownTicks() == 0 && --restTicks == 0) {
            chooseNextAttack(self, context.random());
        }
        return false;
    }

    /** For each quarter of its health that it has lost, it can choose from one more of its attacks. */
    private void chooseNextAttack(Creature self, SeededRandom random) {
        int known = EnemyAttack.of(self.kind()).size();
        if (known > 1) {
            int full = self.chain().health().maxPoints();
            int quartersLost = (int) (4L * (full - self.health()) / full);
            attackIndex = random.nextInt(0, Math.min(known, FEWEST_CHOICES + quartersLost) - 1);
        }
    }

    EnemyAttack attackOf(Creature self) {
        List<EnemyAttack> attacks = EnemyAttack.of(self.kind());
        return attacks.get(attackIndex % attacks.size());
    }

    /** The name of the current or latest attack. After the rest, it is the name of the next one. */
    public String attackName(Creature self) {
        return attackOf(self).name();
    }

    /** The last attack in its list is the one that can reach upwards. */
    void chooseUpwardAttack(Creature self) {
        attackIndex = EnemyAttack.of(self.kind()).size() - 1;
    }

    void begin(EnemyAttack attack) {
        windUpTicks = attack.windUpTicks();
    }

    void cancel() {
        windUpTicks = 0;
        followTicks = 0;
    }

    public int windUpTicksLeft() {
        return windUpTicks;
    }

    public boolean isLunging() {
        return followTicks > 0;
    }

    boolean isResting() {
        return restTicks > 0;
    }

    void save(SnapshotWriter out) {
        out.writeLong(attackIndex).writeLong(windUpTicks).writeLong(followTicks).writeLong(restTicks);
    }

    void restore(SnapshotReader in) {
        attackIndex = in.readInt(0, Integer.MAX_VALUE);
        windUpTicks = in.readInt();
        followTicks = in.readInt();
        restTicks = in.readInt();
    }
}
