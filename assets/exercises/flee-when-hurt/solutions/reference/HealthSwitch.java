import patternkeep.rules.behaviour.*;

public class HealthSwitch implements Behaviour {
    private final Behaviour healthy;
    private final Behaviour hurt;

    public HealthSwitch(Behaviour healthy, Behaviour hurt) {
        this.healthy = healthy;
        this.hurt = hurt;
    }

    @Override
    public void act(Enemy self) {
        boolean isHealthy = self.health() > self.maxHealth() / 2;
        Behaviour chosen = isHealthy ? healthy : hurt;
        chosen.act(self);
    }
}
