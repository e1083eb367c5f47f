package patternkeep.rules.damage;

import java.util.List;
import patternkeep.rules.history.ParticipantsById;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** The wrappers around one creature's health that stay until they are removed. Each wraps the one before it. */
final class HealthWrapperStack {
    private static final int MAX_WRAPPERS = 1_000;

    private final Health health;
    private final ParticipantsById<HealthWrapper> wrappers = new ParticipantsById<>();

    HealthWrapperStack(Health health) {
        this.health = health;
    }

    /** The newest wrapper, or the health if there is none. */
    Damageable outermost() {
        return wrappedBy(entries().size());
    }

    private Damageable wrappedBy(int index) {
        return index == 0 ? health : entries().get(index - 1).participant();
    }

    List<ParticipantsById.Entry<HealthWrapper>> entries() {
        return wrappers.entries();
    }

    void add(int id, HealthWrapper wrapper) {
        wrappers.add(id, wrapper);
    }

    /** A wrapper cannot change what it wraps. So the others are saved, and restored around each other. */
    void remove(int id) {
        SnapshotWriter out = new SnapshotWriter();
        save(out);
        List.copyOf(entries()).forEach(entry -> wrappers.remove(entry.id()));
        SnapshotReader in = new SnapshotReader(out.finish());
        in.readEach(() -> {
            restoreOne(in);
            wrappers.remove(id);
        });
    }

    void save(SnapshotWriter out) {
        out.writeLong(entries().size());
        for (int i = 0; i < entries().size(); i++) {
            out.writeLong(entries().get(i).id()).writeWrapper(entries().get(i).participant(), wrappedBy(i));
        }
    }

    void restore(SnapshotReader in) {
        in.readEach(MAX_WRAPPERS, () -> restoreOne(in));
    }

    private void restoreOne(SnapshotReader in) {
        int id = in.readInt();
        in.readWrapperUnlessRemoved(HealthWrapper.class, outermost()).ifPresent(wrapper -> wrappers.add(id, wrapper));
    }
}
