import patternkeep.rules.levelscripts.*;

public abstract class WaveScript extends LevelScript {
    // Override the other steps of LevelScript that you need.

    @Override
    protected boolean isWon(LevelContext level) {
        // Decide whether the last wave is defeated.
        return false;
    }

    /** How many waves the level has. */
    protected abstract int waveCount();

    /** Adds the enemies of one wave. The first wave is 1. */
    protected abstract void spawnWave(LevelContext level, int wave);

    /** A hook: runs after a wave, if another wave follows. */
    protected void betweenWaves(LevelContext level) {}
}
