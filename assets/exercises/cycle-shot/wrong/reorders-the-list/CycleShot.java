// Fails: Two cycles with one list keep their own positions
import java.util.*;
import patternkeep.rules.weapons.*;

public class CycleShot implements FireMode {
    private final List<FireMode> modes;
    private FireMode last;

    public CycleShot(List<FireMode> modes) {
        this.modes = modes;
        last = modes.get(0);
    }

    @Override
    public void fire(Muzzle muzzle) {
        last = modes.remove(0);
        modes.add(last);
        last.fire(muzzle);
    }

    @Override
    public int cooldownTicks() {
        return last.cooldownTicks();
    }
}
