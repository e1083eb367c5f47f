import java.util.*;
import patternkeep.rules.weapons.*;

public class CycleShot implements FireMode {
    public CycleShot(List<FireMode> modes) {
        // Keep the modes.
    }

    @Override
    public void fire(Muzzle muzzle) {
        // Let one mode fire.
    }

    @Override
    public int cooldownTicks() {
        // Ask the mode that fired last.
        return 0;
    }
}
