// Fails: Left and right count, and height does not
import patternkeep.rules.effects.*;

public class HealingBoots implements MovementObserver {
    private boolean started;
    private double lastX;
    private double distance;

    @Override
    public void onNotify(MoveEvent moved) {
        if (started) {
            distance += moved.x() - lastX;
        }
        started = true;
        lastX = moved.x();

        int tiles = (int) distance;
        distance -= tiles;
        moved.character().heal(tiles);
    }
}
