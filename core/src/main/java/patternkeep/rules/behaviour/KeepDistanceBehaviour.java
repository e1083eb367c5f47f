package patternkeep.rules.behaviour;

import static patternkeep.rules.DesignPattern.STRATEGY;

import patternkeep.rules.Role;

/** Shoots from a distance, and backs away between shots when the player comes close. */
@Role(pattern = STRATEGY, as = "concrete strategy")
public final class KeepDistanceBehaviour implements Behaviour {
    private static final double COMFORT_TILES = 6;

    @Override
    public void act(Enemy self) {
        int away = -self.sideOfPlayer();
        if (!self.seesPlayer()) {
            self.walk(0);
        } else if (self.isReadyToAttack() && self.canReachPlayer()) {
            self.attack();
        } else if (self.tilesToPlayer() < COMFORT_TILES && self.canWalk(away)) {
            self.walk(away);
        } else {
            self.facePlayer();
        }
    }
}
