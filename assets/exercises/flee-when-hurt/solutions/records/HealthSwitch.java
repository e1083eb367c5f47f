import patternkeep.rules.behaviour.*;

public record HealthSwitch(Behaviour first, Behaviour second)
        implements Behaviour {
    @Override
    public void act(Enemy self) {
        if ((double) self.health() / self.maxHealth() <= 0.5) {
            second.act(self);
        } else {
            first.act(self);
        }
    }
}
