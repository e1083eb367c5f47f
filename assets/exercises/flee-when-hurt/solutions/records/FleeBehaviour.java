import patternkeep.rules.behaviour.*;

public record FleeBehaviour() implements Behaviour {
    @Override
    public void act(Enemy self) {
        self.facePlayer();
        if (self.tilesToPlayer() < 6) {
            self.walk(self.sideOfPlayer() == 1 ? -1 : 1);
        }
    }
}
