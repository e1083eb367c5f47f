// Fails: Parts of a tile are added up
import patternkeep.rules.effects.*;

public class HealingBoots implements MovementObserver {
    private boolean started;
    private double lastX;
    private double distance;

    @Override
    public void onNotify(MoveEvent moved) {
        if (started) {
            distance += Math.abs(moved.x() - lastX);
        }
        started = true;
        lastX = moved.x();

        int tiles = (int) distance;
        distance = tiles > 0 ? 0 : distance;
        moved.character().heal(tiles);
    }
}
