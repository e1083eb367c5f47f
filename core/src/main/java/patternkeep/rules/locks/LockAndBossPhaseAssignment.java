package patternkeep.rules.locks;

import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/**
 * The lock and the boss phase that a map gives to a creature or a key.
 *
 * @param lock the name of the lock that stays shut until it is killed or taken; empty for none
 * @param phase the phase of the boss fight in which it appears; 0 if it is there from the start
 */
public record LockAndBossPhaseAssignment(String lock, int phase) {
    public static final LockAndBossPhaseAssignment NONE = new LockAndBossPhaseAssignment("", 0);

    void save(SnapshotWriter out) {
        out.writeString(lock).writeLong(phase);
    }

    static LockAndBossPhaseAssignment restore(SnapshotReader in) {
        return new LockAndBossPhaseAssignment(in.readString(), in.readInt());
    }
}
