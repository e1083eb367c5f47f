package patternkeep.rules.behaviour;

import static patternkeep.rules.DesignPattern.STRATEGY;

import patternkeep.rules.Role;

/** Strolls to and fro around its post, and attacks whoever stands in its way. */
@Role(pattern = STRATEGY, as = "concrete strategy")
final class Patrol implements Behaviour {
    private static final double PACE = 0.4;
    private static final double BEAT_TILES = 4;

    @Override
    public void act(Enemy self) {
        int ahead = self.facing();
        if (self.sideOfPrey() == ahead && self.canReachPrey()) {
            self.attack();
            return;
        }
        boolean endOfBeat = self.tilesFromPost() * ahead > BEAT_TILES;
        boolean wantsToTurn = endOfBeat || !self.canWalk(ahead);
        int side = wantsToTurn && self.canWalk(-ahead) ? -ahead : ahead;
        self.walk(side * PACE);
    }
}
