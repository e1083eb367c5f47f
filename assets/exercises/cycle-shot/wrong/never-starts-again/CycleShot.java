// Fails: The modes fire one after the other
import java.util.*;
import patternkeep.rules.weapons.*;

public class CycleShot implements FireMode {
    private final List<FireMode> modes;
    private int last;
    private int next;

    public CycleShot(List<FireMode> modes) {
        this.modes = List.copyOf(modes);
    }

    @Override
    public void fire(Muzzle muzzle) {
        modes.get(next).fire(muzzle);
        last = next;
        next = next + 1;
    }

    @Override
    public int cooldownTicks() {
        return modes.get(last).cooldownTicks();
    }
}
