package patternkeep.rules.locks;

import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/**
 * The lock and the boss phase that a map gives to a creature or a key.
 *
 * @param lock the name of the lock that stays shut until it is killed or taken; empty for none
 * @param phase the phase of the boss fight in which it appears; 0 if it is there from the start
 */
public record LockAndBossPhase(String lock, int phase) {
    public static final LockAndBossPhase NONE = new LockAndBossPhase("", 0);

    void save(SnapshotWriter out) {
        out.writeString(lock).writeLong(phase);
    }

    static LockAndBossPhase restore(SnapshotReader in) {
        return new LockAndBossPhase(in.readString(), in.readInt());
    }
}
