import patternkeep.rules.stances.*;

public class DroppingStance extends Stance {
    @Override
    protected void tick(StanceContext fighter) {
        // Fall straight down, and slam on the ground.
    }

    // Override the other methods that this stance needs.

    @Override
    public String animation(Locomotion locomotion) {
        return "dive";
    }
}
