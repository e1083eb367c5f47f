package outside;

import patternkeep.rules.behaviour.Behaviour;
import patternkeep.rules.behaviour.Enemy;

/** A behaviour: walks right for one second, then left for one second, and so on. */
public class Pacing implements Behaviour {
    private int ticks;

    @Override
    public void act(Enemy self) {
        self.walk(ticks / 60 % 2 == 0 ? 1 : -1);
        ticks++;
    }
}
