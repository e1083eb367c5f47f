package patternkeep.rules.behaviour;

import static patternkeep.rules.DesignPattern.STRATEGY;

import patternkeep.rules.Role;

/** Strolls to and fro around its post, and attacks whoever stands in its way. */
@Role(pattern = STRATEGY, as = "concrete strategy")
final class PatrolBehaviour implements Behaviour {
    private static final double SPEED_SHARE = 0.4;
    private static final double RANGE_TILES = 4;

    @Override
    public void act(Enemy self) {
        int ahead = self.facing();
        if (self.sideOfPlayer() == ahead && self.canReachPlayer()) {
            self.attack();
            return;
        }
        boolean tooFarFromPost = self.tilesFromPost() * ahead > RANGE_TILES;
        boolean wantsToTurn = tooFarFromPost || !self.canWalk(ahead);
        int side = wantsToTurn && self.canWalk(-ahead) ? -ahead : ahead;
        self.walk(side * SPEED_SHARE);
    }
}
