// Fails: The switch chooses again after healing
import patternkeep.rules.behaviour.*;

public class HealthSwitch implements Behaviour {
    private Behaviour healthy;
    private final Behaviour hurt;

    public HealthSwitch(Behaviour healthy, Behaviour hurt) {
        this.healthy = healthy;
        this.hurt = hurt;
    }

    @Override
    public void act(Enemy self) {
        boolean isHealthy = self.health() > self.maxHealth() / 2;
        if (!isHealthy) {
            healthy = hurt;
        }
        healthy.act(self);
    }
}
