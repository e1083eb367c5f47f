package patternkeep.rules.behaviour;

import static patternkeep.rules.DesignPattern.STRATEGY;

import patternkeep.rules.Role;

/** Shoots from afar, and backs away between shots when the player comes close. */
@Role(pattern = STRATEGY, as = "concrete strategy")
final class KeepDistance implements Behaviour {
    private static final double COMFORT_TILES = 6;

    @Override
    public void act(Enemy self) {
        int away = -self.sideOfPrey();
        if (!self.seesPrey()) {
            self.walk(0);
        } else if (self.isReady() && self.canReachPrey()) {
            self.attack();
        } else if (self.tilesToPrey() < COMFORT_TILES && self.canWalk(away)) {
            self.walk(away);
        } else {
            self.stare();
        }
    }
}
