import patternkeep.rules.stances.*;

public class GlidingStance extends Stance {
    @Override
    protected void tick(StanceContext fighter) {
        // Sink slowly, and stand up on the ground.
    }

    // Override the other methods that this stance needs.

    @Override
    public String animation(Locomotion locomotion) {
        return "fall";
    }
}
