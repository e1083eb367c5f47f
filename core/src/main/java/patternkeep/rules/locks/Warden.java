package patternkeep.rules.locks;

import patternkeep.rules.creatures.Creature;

/** A creature as a lock sees it. */
public record Warden(Creature creature) implements Keeper.Charge {
    @Override
    public boolean isDone() {
        return !creature.alive();
    }

    @Override
    public void setInPlay(boolean inPlay) {
        if (inPlay) {
            creature.rise();
        } else {
            creature.fall();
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
