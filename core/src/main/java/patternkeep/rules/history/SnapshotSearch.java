package patternkeep.rules.history;

import java.nio.charset.StandardCharsets;

/** Tells which classes a snapshot needs, without restoring it. The snapshots inside it are searched too. */
public final class SnapshotSearch {
    private final String bytes;

    public SnapshotSearch(Snapshot snapshot) {
        bytes = oneCharacterForEachByte(snapshot);
    }

    public boolean holdsObjectOf(Class<?> type) {
        try {
            return !type.isInterface() && holdsText(SavedClassLayout.of(type).header());
        } catch (IllegalArgumentException cannotBeSaved) {
            return false;
        }
    }

    /** Whether this whole text was written. A text is stored with its length, so a part of one does not match. */
    public boolean holdsText(String text) {
        // The first byte of every snapshot is its version.
        return bytes.contains(
                oneCharacterForEachByte(new SnapshotWriter().writeString(text).finish())
                        .substring(1));
    }

    private static String oneCharacterForEachByte(Snapshot snapshot) {
        return new String(snapshot.toBytes(), StandardCharsets.ISO_8859_1);
    }
}
