import patternkeep.rules.behaviour.*;

public class FleeBehaviour implements Behaviour {
    @Override
    public void act(Enemy self) {
        // Walk away from a player who is near. Otherwise, stop.
    }
}
