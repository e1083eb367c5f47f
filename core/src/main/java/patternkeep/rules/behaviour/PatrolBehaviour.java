package patternkeep.rules.behaviour;

import static patternkeep.rules.DesignPattern.STRATEGY;

import patternkeep.rules.Role;

/** Walks slowly back and forth around its starting place, and attacks a player who is in front of it. */
@Role(pattern = STRATEGY, as = "concrete strategy")
public final class PatrolBehaviour implements Behaviour {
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
