import patternkeep.rules.behaviour.*;

public class HealthSwitch implements Behaviour {
    public HealthSwitch(Behaviour healthy, Behaviour hurt) {
        // Keep the two strategies.
    }

    @Override
    public void act(Enemy self) {
        // Choose one strategy, and let it act.
    }
}
