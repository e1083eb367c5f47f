package patternkeep.view.audio;

import static patternkeep.rules.DesignPattern.OBSERVER;

import java.util.function.Supplier;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Observer;
import patternkeep.rules.physics.Body;

/** Gives each event of the world its sound, as the player would hear it from where it stands. */
@Role(pattern = OBSERVER, as = "observer")
public final class SoundEffects implements Observer<GameEvent> {
    private static final double EARSHOT_TILES = 32;

    private final Speaker speaker;
    private final Supplier<Creature> listener;

    public SoundEffects(Speaker speaker, Supplier<Creature> listener) {
        this.speaker = speaker;
        this.listener = listener;
    }

    @Override
    public void onNotify(GameEvent event) {
        if (event instanceof GameEvent.Cued cued) {
            play(cued.cue().id(), event);
        } else if (event instanceof GameEvent.Fired fired) {
            play(fired.mode(), event);
        } else if (event instanceof GameEvent.Struck struck) {
            if (struck.lost() > 0) {
                play(struck.creature() == listener.get().id() ? "hurt" : "hit", event);
            }
            if (struck.lost() < struck.damage() && listener.get().alive()) {
                play("shield", event);
            }
        }
    }

    private void play(String sound, GameEvent where) {
        Body ear = listener.get().body();
        double across = (where.x() - ear.x()) / EARSHOT_TILES;
        double loudness = 1 - Math.hypot(across, (where.y() - ear.y()) / EARSHOT_TILES * 2);
        if (loudness > 0) {
            speaker.play(sound, (float) loudness, (float) across);
        }
    }
}
