package patternkeep.rules.history;

/** Converts snapshots from files of an older game. The rest of the game sees only the current layout. */
public final class SnapshotMigration {
    /** The number 1, as {@link SnapshotWriter#writeLong} stores it. */
    private static final byte VERSION_1_FIRST_BYTE = 2;

    private SnapshotMigration() {}

    /** False if the snapshot has an older layout, and so needs {@link #upgrade}. */
    public static boolean isCurrent(Snapshot snapshot) {
        return snapshot.size() == 0 || snapshot.toBytes()[0] != VERSION_1_FIRST_BYTE;
    }

    /** Returns the bytes that this game would have saved for the same world and checkpoints. */
    public static LevelSnapshot upgrade(LevelSnapshot older) {
        return new LevelSnapshot(
                Version1SnapshotConverter.convertWorld(older.world()),
                Version1SnapshotConverter.convertCheckpoints(older.checkpoints()));
    }
}
