package patternkeep.view.audio;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import patternkeep.rules.EffectCue;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.levels.SandboxLevelRunner;

class GameEventSoundsTest {
    private static final int GOBLIN = 7;
    private static final int KING = 8;

    private final SpySpeaker speaker = new SpySpeaker();
    private final Creature player = new SandboxLevelRunner(1).world().spawn(CreatureSpec.of(CreatureKind.PLAYER, 0, 0));
    private final GameEventSounds effects = new GameEventSounds(speaker, () -> player);

    @Test
    void onlyGatesAndTheKingAreHeardFromFarAway() {
        effects.onNotify(new GameEvent.Cued(EffectCue.GATE_OPEN, player.id(), 50, 0));
        effects.onNotify(new GameEvent.Cued(EffectCue.ROAR, KING, 50, 0));
        effects.onNotify(new GameEvent.Cued(EffectCue.WINDUP, KING, 50, 0));
        effects.onNotify(new GameEvent.Cued(EffectCue.KILL, GOBLIN, 50, 0));

        assertThat(speaker.played).containsOnlyKeys("gate-open", "roar", "windup");
    }
}
