import patternkeep.rules.behaviour.*;

/** Fights while it is healthy, and flees when it is hurt. */
public class Coward implements Behaviour {
    private final Behaviour choice =
            new HealthSwitch(new Fight(), new FleeBehaviour());

    @Override
    public void act(Enemy self) {
        choice.act(self);
    }

    static class Fight implements Behaviour {
        @Override
        public void act(Enemy self) {
            if (self.canReachPlayer()) {
                self.attack();
            } else {
                self.walk(self.sideOfPlayer());
            }
        }
    }
}
