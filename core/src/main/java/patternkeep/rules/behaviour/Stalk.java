package patternkeep.rules.behaviour;

import static patternkeep.rules.DesignPattern.STRATEGY;

import patternkeep.rules.Role;

/** Attacks whenever it can, and in between walks slowly towards the player. */
@Role(pattern = STRATEGY, as = "concrete strategy")
final class Stalk implements Behaviour {
    private static final double CLOSE_ENOUGH_TILES = 4;

    @Override
    public void act(Enemy self) {
        if (self.isReady() && self.canReachPrey()) {
            self.attack();
        } else if (self.seesPrey() && self.tilesToPrey() > CLOSE_ENOUGH_TILES) {
            self.walk(self.sideOfPrey());
        } else {
            self.walk(0);
        }
    }
}
