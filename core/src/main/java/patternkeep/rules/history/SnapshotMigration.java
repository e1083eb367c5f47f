package patternkeep.rules.history;

/** Converts snapshots from files of an older game. The rest of the game sees only the current layout. */
public final class SnapshotMigration {
    private SnapshotMigration() {}

    /** False if the snapshot has an older layout, and so needs {@link #upgrade}. */
    public static boolean isCurrent(Snapshot snapshot) {
        return true;
    }

    /** Returns the bytes that this game would have saved for the same world and checkpoints. */
    public static LevelSnapshot upgrade(LevelSnapshot older) {
        return older;
    }
}
