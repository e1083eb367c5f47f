package patternkeep.rules.history;

import java.util.List;
import java.util.stream.Stream;
import patternkeep.registry.Participant;

/** Participants under the ids by which the console removes them, the oldest first. The list saves itself. */
public final class ParticipantsById<T extends Participant> {
    private static final int MAX_COUNT = 1_000;

    private List<Entry<T>> entries = List.of();

    /** A participant with its id. */
    public record Entry<T>(int id, T participant) {}

    public void add(int id, T participant) {
        if (entries.size() >= MAX_COUNT) {
            throw new IllegalStateException("there can be at most " + MAX_COUNT + " of one family in one place");
        }
        entries = Stream.concat(entries.stream(), Stream.of(new Entry<>(id, participant)))
                .toList();
    }

    public void remove(int id) {
        entries = entries.stream().filter(entry -> entry.id() != id).toList();
    }

    /** The one that was added last, or {@code fallback} if there is none. */
    public T newestOr(T fallback) {
        return entries.isEmpty() ? fallback : entries.get(entries.size() - 1).participant();
    }

    public List<Entry<T>> entries() {
        return entries;
    }

    public void save(SnapshotWriter out) {
        out.writeEach(entries, (entry, writer) -> writer.writeLong(entry.id()).writeParticipant(entry.participant()));
    }

    public void restore(SnapshotReader in, Class<T> family) {
        entries = List.of();
        in.readEach(MAX_COUNT, () -> {
            int id = in.readInt();
            in.readUnlessRemoved(family).ifPresent(participant -> add(id, participant));
        });
    }
}
