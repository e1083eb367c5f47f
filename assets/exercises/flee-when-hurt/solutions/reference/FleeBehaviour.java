import patternkeep.rules.behaviour.*;

public class FleeBehaviour implements Behaviour {
    private static final double SAFE_TILES = 6;

    @Override
    public void act(Enemy self) {
        if (self.tilesToPlayer() < SAFE_TILES) {
            self.walk(-self.sideOfPlayer());
        } else {
            self.walk(0);
        }
    }
}
