import patternkeep.rules.effects.*;

public class HealingBoots implements MovementObserver {
    @Override
    public void onNotify(MoveEvent moved) {
        // Add up the distance, and heal 1 for each whole tile.
    }
}
