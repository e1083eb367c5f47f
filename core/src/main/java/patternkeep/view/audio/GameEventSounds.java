package patternkeep.view.audio;

import static patternkeep.rules.DesignPattern.OBSERVER;

import java.util.Set;
import java.util.function.Supplier;
import patternkeep.rules.EffectCue;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Observer;
import patternkeep.rules.physics.Body;
import patternkeep.view.art.FunctionCache;

/** Plays the sound of each game event, as the player would hear it from its position. */
@Role(pattern = OBSERVER, as = "observer")
public final class GameEventSounds implements Observer<GameEvent> {
    /** A little past the edge of the screen. */
    private static final double RANGE_TILES = 32;
    /** Heard from another room. */
    private static final double FAR_RANGE_TILES = 96;

    private static final Set<String> KING_SOUNDS = Set.of("roar", "wave", "scythe", "crown");
    /** A gate may open far from the bell that opened it. */
    private static final Set<String> FAR_SOUNDS = Set.of("gate-open", "gate-shut", "bell");

    private static final FunctionCache<EffectCue, String> SOUNDS = new FunctionCache<>(EffectCue::id);

    private final LoudnessAndPan mix = new LoudnessAndPan();
    private final Speaker speaker;
    private final Supplier<Creature> listener;
    /** Set by the king's first sound. After that, all his sounds are heard from far away. */
    private int kingId = -1;

    public GameEventSounds(Speaker speaker, Supplier<Creature> listener) {
        this.speaker = speaker;
        this.listener = listener;
    }

    @Override
    public void onNotify(GameEvent event) {
        if (event instanceof GameEvent.Cued cued) {
            play(SOUNDS.of(cued.cue()), event);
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

    private void play(String sound, GameEvent event) {
        if (KING_SOUNDS.contains(sound)) {
            kingId = event.creature();
        }
        boolean far = event.creature() == kingId || FAR_SOUNDS.contains(sound);
        Body body = listener.get().body();
        mix.reset().addSource(event.x(), event.y(), far ? FAR_RANGE_TILES : RANGE_TILES, body);
        if (mix.isAudible()) {
            speaker.play(sound, mix.loudness(), mix.pan());
        }
    }
}
