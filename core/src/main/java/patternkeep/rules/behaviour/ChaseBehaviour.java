package patternkeep.rules.behaviour;

import static patternkeep.rules.DesignPattern.STRATEGY;

import patternkeep.rules.Role;

/** Runs at the player on sight, and attacks once in reach. */
@Role(pattern = STRATEGY, as = "concrete strategy")
public final class ChaseBehaviour implements Behaviour {
    /** Right below or above the player, it waits. Otherwise it would turn round on every tick. */
    private static final double CLOSE_ENOUGH_TILES = 1;

    @Override
    public void act(Enemy self) {
        if (self.canReachPlayer()) {
            self.attack();
        } else if (self.seesPlayer() && self.tilesToPlayer() > CLOSE_ENOUGH_TILES) {
            self.walk(self.sideOfPlayer());
        } else {
            self.walk(0);
        }
    }
}
