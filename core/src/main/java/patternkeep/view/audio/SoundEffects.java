package patternkeep.view.audio;

import static patternkeep.rules.DesignPattern.OBSERVER;

import java.util.Set;
import java.util.function.Supplier;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Observer;
import patternkeep.view.art.Memo;

/** Gives each event of the world its sound, as the player would hear it from where it stands. */
@Role(pattern = OBSERVER, as = "observer")
public final class SoundEffects implements Observer<GameEvent> {
    private static final Set<String> ROYAL = Set.of("roar", "wave", "scythe", "crown");
    /** A gate may open far from the bell that opened it. */
    private static final Set<String> NEWS = Set.of("gate-open", "gate-shut", "bell");

    private static final Memo<Cue, String> SOUNDS = new Memo<>(Cue::id);

    private final Heard heard = new Heard();
    private final Speaker speaker;
    private final Supplier<Creature> listener;
    /** Known by his voice. From then on all that he does carries, his wind-ups above all. */
    private int king = -1;

    public SoundEffects(Speaker speaker, Supplier<Creature> listener) {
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

    private void play(String sound, GameEvent where) {
        if (ROYAL.contains(sound)) {
            king = where.creature();
        }
        Earshot earshot = where.creature() == king || NEWS.contains(sound) ? Earshot.FAR : Earshot.ORDINARY;
        earshot.carry(where.x(), where.y(), listener.get().body(), heard.silence());
        if (heard.isAudible()) {
            speaker.play(sound, heard.loudness(), heard.pan());
        }
    }
}
