// Fails: Wave 1 comes at the start, and no other wave before it is defeated
import patternkeep.rules.levelscripts.*;

public abstract class WaveScript extends LevelScript {
    private int wave = 1;

    @Override
    protected final void setUp(LevelContext level) {
        spawnWave(level, wave);
    }

    @Override
    protected final boolean isWon(LevelContext level) {
        return wave == waveCount() && level.livingEnemies() == 0;
    }

    @Override
    protected final void afterTick(LevelContext level) {
        if (wave < waveCount()) {
            betweenWaves(level);
            wave++;
            spawnWave(level, wave);
        }
    }

    @Override
    protected final void reward(LevelContext level) {
        level.player().addPoints(100 * waveCount());
    }

    protected abstract int waveCount();

    protected abstract void spawnWave(LevelContext level, int wave);

    protected void betweenWaves(LevelContext level) {}
}
