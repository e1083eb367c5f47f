package outside;

import java.util.HashSet;
import java.util.Set;
import patternkeep.rules.effects.MoveEvent;
import patternkeep.rules.effects.MovementObserver;

/** A movement observer: gives a point for each column of tiles that the character visits for the first time. */
public class ExplorerBonus implements MovementObserver {
    private final Set<Integer> visited = new HashSet<>();

    @Override
    public void onNotify(MoveEvent moved) {
        if (visited.add((int) Math.floor(moved.x()))) {
            moved.character().addPoints(1);
        }
    }
}
