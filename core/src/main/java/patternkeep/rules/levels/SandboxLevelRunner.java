package patternkeep.rules.levels;

import static patternkeep.rules.DesignPattern.TEMPLATE_METHOD;

import patternkeep.rules.Role;
import patternkeep.rules.physics.FlatFloor;
import patternkeep.rules.physics.Terrain;
import patternkeep.rules.world.World;

/** A wide, empty floor for scripts to fill. There is nothing to win. */
@Role(pattern = TEMPLATE_METHOD, as = "concrete class")
public final class SandboxLevelRunner extends LevelRunner {
    public SandboxLevelRunner(long seed) {
        super(seed);
    }

    @Override
    Terrain terrain() {
        return new FlatFloor();
    }

    @Override
    void setUp(World fresh) {}

    @Override
    boolean isWon(World playing) {
        return false;
    }
}
