package patternkeep.rules.effects;

import patternkeep.rules.EffectCue;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** How often the lights have flickered and the eerie sound has played. Scripts can ask for both. */
public final class FlickerAndEerieSoundCounts {
    private int flickers;
    private int sounds;

    public void count(EffectCue cue) {
        if (cue == EffectCue.FLICKER) {
            flickers++;
        } else if (cue == EffectCue.EERIE) {
            sounds++;
        }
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
