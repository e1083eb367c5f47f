package patternkeep.rules.levels;

import static patternkeep.rules.DesignPattern.TEMPLATE_METHOD;

import patternkeep.rules.Role;
import patternkeep.rules.levelscripts.SandboxScript;
import patternkeep.rules.physics.EndlessFlatFloor;
import patternkeep.rules.physics.Terrain;
import patternkeep.rules.world.World;

/** Runs an endless, empty floor for console scripts to fill. */
@Role(pattern = TEMPLATE_METHOD, as = "concrete class")
public final class SandboxLevelRunner extends LevelRunner {
    public SandboxLevelRunner(long seed) {
        super(new SandboxScript(), seed);
    }

    @Override
    Terrain terrain() {
        return new EndlessFlatFloor();
    }

    @Override
    void setUp(World fresh) {}
}
