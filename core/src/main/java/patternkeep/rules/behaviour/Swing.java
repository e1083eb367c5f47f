package patternkeep.rules.behaviour;

import java.util.List;
import patternkeep.rules.Dice;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** Where an enemy is in its attack: winding up, following through, or resting. */
public final class Swing {
    /** A random pause after each attack keeps a group from striking in step. */
    private static final int LONGEST_REST_TICKS = 25;

    private static final int FEWEST_CHOICES = 2;

    private int choice;
    private int windUpTicks;
    private int followTicks;
    private int restTicks;

    /** Goes on with an attack, and says whether one took up this tick. */
    boolean carryOn(Enemy senses, Battlefield field) {
        Creature self = senses.creature();
        if (windUpTicks > 0) {
            if (--windUpTicks == 0) {
                attackOf(self).blow().land(self, field);
                followTicks = attackOf(self).blow().followThroughTicks();
                restTicks = attackOf(self).restTicks() + field.dice().roll(0, LONGEST_REST_TICKS);
            }
            return true;
        }
        if (followTicks > 0) {
            followTicks--;
            attackOf(self).blow().follow(senses, field);
            return true;
        }
        if (restTicks > 0 && self.trigger().cooldownTicks() == 0 && --restTicks == 0) {
            choose(self, field.dice());
        }
        return false;
    }

    /** With each quarter of its health that is gone, it knows one more of its kind's attacks. */
    private void choose(Creature self, Dice dice) {
        int known = Attack.of(self.kind()).size();
        if (known > 1) {
            int full = self.chain().health().full();
            int quartersLost = (int) (4L * (full - self.health()) / full);
            choice = dice.roll(0, Math.min(known, FEWEST_CHOICES + quartersLost) - 1);
        }
    }

    Attack attackOf(Creature self) {
        List<Attack> attacks = Attack.of(self.kind());
        return attacks.get(choice % attacks.size());
    }

    /** Of the attack that is under way or has just been made; after a rest, of the next. */
    public String attackName(Creature self) {
        return attackOf(self).name();
    }

    /** Its last attack is the one that reaches upwards. */
    void aimHigh(Creature self) {
        choice = Attack.of(self.kind()).size() - 1;
    }

    void begin(Attack attack) {
        windUpTicks = attack.windUpTicks();
    }

    void abandon() {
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
        out.whole(choice).whole(windUpTicks).whole(followTicks).whole(restTicks);
    }

    void restore(SnapshotReader in) {
        choice = in.whole(0, Integer.MAX_VALUE);
        windUpTicks = in.whole();
        followTicks = in.whole();
        restTicks = in.whole();
    }
}
