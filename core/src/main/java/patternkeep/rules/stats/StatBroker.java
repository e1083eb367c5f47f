package patternkeep.rules.stats;

import static patternkeep.rules.DesignPattern.MEDIATOR;

import com.badlogic.gdx.utils.IntMap;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import patternkeep.rules.Role;
import patternkeep.rules.Subscription;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** Stands between creatures and their modifiers. A query goes only to the modifiers of the creature that asks. */
@Role(pattern = MEDIATOR, as = "mediator")
public final class StatBroker {
    private final IntMap<List<Entry>> byCreature = new IntMap<>();
    // Sorted, because a snapshot must list them in one order on every machine.
    private final SortedMap<Integer, Entry> byId = new TreeMap<>();

    /** One subscription. */
    public record Entry(int id, int creature, Modifier modifier) {}

    /** Each id must be larger than the one before, because a snapshot orders the modifiers by id. */
    public Subscription subscribe(int id, int creature, Modifier modifier) {
        Entry entry = new Entry(id, creature, modifier);
        byId.put(id, entry);
        changeEntries(creature, entries -> entries.add(entry));
        return subscription(id);
    }

    /** The handle of an earlier subscription. A snapshot can hold an id, but not a handle. */
    public Subscription subscription(int id) {
        return () -> {
            Entry entry = byId.remove(id);
            if (entry != null) {
                changeEntries(entry.creature(), entries -> entries.remove(entry));
            }
        };
    }

    public int ask(int creature, Stat stat, int base) {
        return ask(creature, stat, base, reason -> {});
    }

    /** Also passes each modifier that changed the answer to {@code onEffect}. */
    public int ask(int creature, Stat stat, int base, Consumer<Modifier> onEffect) {
        StatQuery query = new StatQuery(stat, base);
        for (Entry entry : entriesOf(creature)) {
            int before = query.value();
            entry.modifier().answer(query);
            if (query.value() != before || query.skipsLaterModifiers()) {
                onEffect.accept(entry.modifier());
            }
            if (query.skipsLaterModifiers()) {
                break;
            }
        }
        return query.value();
    }

    /** The oldest first. */
    public List<Entry> entries() {
        return List.copyOf(byId.values());
    }

    private List<Entry> entriesOf(int creature) {
        return byCreature.get(creature, List.of());
    }

    /** Replaces the list, so that a query that is running does not see the change. */
    private void changeEntries(int creature, Consumer<List<Entry>> change) {
        List<Entry> entries = new ArrayList<>(entriesOf(creature));
        change.accept(entries);
        byCreature.put(creature, List.copyOf(entries));
    }

    public void save(SnapshotWriter out) {
        out.writeEach(
                byId.values(),
                entry -> out.writeLong(entry.id()).writeLong(entry.creature()).writeParticipant(entry.modifier()));
    }

    public void restore(SnapshotReader in) {
        in.readEach(() -> {
            int id = in.readInt();
            int creature = in.readInt();
            in.readUnlessRemoved(Modifier.class).ifPresent(modifier -> subscribe(id, creature, modifier));
        });
    }
}
