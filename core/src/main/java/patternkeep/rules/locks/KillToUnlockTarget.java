package patternkeep.rules.locks;

import patternkeep.rules.creatures.Creature;

/** A creature that must be killed to meet a lock's condition. */
public record KillToUnlockTarget(Creature creature) implements LockCondition.Target {
    @Override
    public boolean isDone() {
        return !creature.alive();
    }

    @Override
    public void setInPlay(boolean inPlay) {
        if (inPlay) {
            creature.revive();
        } else {
            creature.dropHealthToZero();
        }
    }

    @Override
    public double x() {
        return creature.body().x();
    }

    @Override
    public double y() {
        return creature.body().middleY();
    }
}
