package patternkeep.rules.behaviour;

import java.util.List;
import patternkeep.rules.SeededRandom;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** Where an enemy is in its attack: winding up, following through, or resting. */
public final class EnemyAttackTimer {
    /** A random pause after each attack keeps a group from striking in step. */
    private static final int LONGEST_REST_TICKS = 25;

    private static final int FEWEST_CHOICES = 2;

    private int attackIndex;
    private int windUpTicks;
    private int followTicks;
    private int restTicks;

    /** Goes on with an attack, and says whether one took up this tick. */
    boolean continueAttack(Enemy enemy, AttackContext context) {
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

    /** With each quarter of its health that is gone, it knows one more of its kind's attacks. */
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

    /** Of the attack that is under way or has just been made; after a rest, of the next. */
    public String attackName(Creature self) {
        return attackOf(self).name();
    }

    /** Its last attack is the one that reaches upwards. */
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
