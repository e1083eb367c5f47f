package patternkeep.view.audio;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Recruit;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.levels.Arena;

class SoundEffectsTest {
    private static final int GOBLIN = 7;
    private static final int KING = 8;

    private final Listener speaker = new Listener();
    private final Creature player = new Arena(1).world().spawn(Recruit.of(Kind.PLAYER, 0, 0));
    private final SoundEffects effects = new SoundEffects(speaker, () -> player);

    @Test
    void gatesAndTheKingAreHeardFromWhereNothingElseIs() {
        effects.onNotify(new GameEvent.Cued(Cue.GATE_OPEN, player.id(), 50, 0));
        effects.onNotify(new GameEvent.Cued(Cue.ROAR, KING, 50, 0));
        effects.onNotify(new GameEvent.Cued(Cue.WINDUP, KING, 50, 0));
        effects.onNotify(new GameEvent.Cued(Cue.KILL, GOBLIN, 50, 0));

        assertThat(speaker.heard).containsOnlyKeys("gate-open", "roar", "windup");
    }
}
