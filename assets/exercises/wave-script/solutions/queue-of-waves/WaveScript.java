import java.util.*;
import patternkeep.rules.levelscripts.*;

public abstract class WaveScript extends LevelScript {
    private final Deque<Integer> waiting = new ArrayDeque<>();
    private boolean finished;

    @Override
    protected void setUp(LevelContext level) {
        for (int number = 1; number <= waveCount(); number++) {
            waiting.add(number);
        }
        spawnWave(level, waiting.remove());
    }

    @Override
    protected void afterTick(LevelContext level) {
        if (level.livingEnemies() > 0) {
            return;
        }
        finished = waiting.isEmpty();
        if (!finished) {
            betweenWaves(level);
            spawnWave(level, waiting.remove());
        }
    }

    @Override
    protected boolean isWon(LevelContext level) {
        return finished;
    }

    @Override
    protected void reward(LevelContext level) {
        for (int i = 0; i < waveCount(); i++) {
            level.player().addPoints(100);
        }
    }

    protected abstract int waveCount();

    protected abstract void spawnWave(LevelContext level, int wave);

    protected void betweenWaves(LevelContext level) {}
}
