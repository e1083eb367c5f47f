package patternkeep.rules.effects;

import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** The keep's lights and its voice, as far as the rules know them. */
public final class AmbientEffectCounts {
    private final Subject<GameEvent> events;
    private int flickers;
    private int sounds;

    public AmbientEffectCounts(Subject<GameEvent> events) {
        this.events = events;
    }

    void flicker(int creature, double x, double y) {
        flickers++;
        events.announce(new GameEvent.Cued(EffectCue.FLICKER, creature, x, y));
    }

    void wail(int creature, double x, double y) {
        sounds++;
        events.announce(new GameEvent.Cued(EffectCue.EERIE, creature, x, y));
    }

    public int flickers() {
        return flickers;
    }

    public int sounds() {
        return sounds;
    }

    public void save(SnapshotWriter out) {
        out.writeLong(flickers).writeLong(sounds);
    }

    public void restore(SnapshotReader in) {
        flickers = in.readInt();
        sounds = in.readInt();
    }
}
