import patternkeep.rules.EffectCue;
import patternkeep.rules.levelscripts.LevelContext;

/** Three waves. Each has one more goblin than the wave before. */
public class GoblinWaves extends WaveScript {
    @Override
    protected int waveCount() {
        return 3;
    }

    @Override
    protected void spawnWave(LevelContext level, int wave) {
        for (int i = 0; i < wave; i++) {
            level.spawn("goblin", level.player().x() + 6 + i, 0);
        }
    }

    @Override
    protected void betweenWaves(LevelContext level) {
        level.player().heal(20);
        level.player().announce(EffectCue.HEART);
    }
}
