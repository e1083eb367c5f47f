import java.util.*;
import patternkeep.rules.weapons.*;

public class CycleShot implements FireMode {
    private final Deque<FireMode> waiting;
    private int cooldown;

    public CycleShot(List<FireMode> modes) {
        waiting = new ArrayDeque<>(modes);
        cooldown = waiting.getFirst().cooldownTicks();
    }

    @Override
    public void fire(Muzzle muzzle) {
        FireMode mode = waiting.removeFirst();
        waiting.addLast(mode);
        mode.fire(muzzle);
        cooldown = mode.cooldownTicks();
    }

    @Override
    public int cooldownTicks() {
        return cooldown;
    }
}
