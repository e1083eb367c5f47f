package patternkeep.rules.effects;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.Subscription;
import patternkeep.rules.character.GameCharacter;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** Subscribes observers to one character's movement, and keeps them so that they can be removed and saved. */
public final class MovementObserverList {
    private final Subject<MoveEvent> movement = new Subject<>();
    private final List<Entry> entries = new ArrayList<>();
    private final GameCharacter character;

    /** A subscribed observer, with the id by which it is detached. */
    public record Entry(int id, MovementObserver observer, Subscription subscription) {}

    public MovementObserverList(GameCharacter character) {
        this.character = character;
    }

    public void attach(int id, MovementObserver observer) {
        entries.add(new Entry(id, observer, movement.subscribe(observer)));
    }

    public void detach(int id) {
        Entry entry = find(id);
        if (entry != null) {
            entry.subscription().close();
            entries.remove(entry);
        }
    }

    /** In the order in which they are notified. */
    public List<Entry> entries() {
        return List.copyOf(entries);
    }

    /** Whether a sentry's observer has noticed a move since the last call. */
    public boolean pollSentry(int sentryId, boolean keepListening) {
        Entry entry = find(sentryId);
        return entry != null && entry.observer() instanceof SentryObserver sentry && sentry.poll(keepListening);
    }

    public boolean isAttached(int id) {
        return find(id) != null;
    }

    private @Nullable Entry find(int id) {
        for (int i = 0; i < entries.size(); i++) {
            if (entries.get(i).id() == id) {
                return entries.get(i);
            }
        }
        return null;
    }

    public int count() {
        return entries.size();
    }

    public void announceMove() {
        if (!entries.isEmpty()) {
            movement.announce(new MoveEvent(character, character.x(), character.y()));
        }
    }

    public void save(SnapshotWriter out) {
        out.writeEach(entries, (entry, writer) -> writer.writeLong(entry.id()).writeParticipant(entry.observer()));
    }

    public void restore(SnapshotReader in) {
        in.readEach(() -> {
            int id = in.readInt();
            in.readUnlessRemoved(MovementObserver.class).ifPresent(observer -> attach(id, observer));
        });
    }
}
