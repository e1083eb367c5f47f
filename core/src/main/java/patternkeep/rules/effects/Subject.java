package patternkeep.rules.effects;

import static patternkeep.rules.DesignPattern.OBSERVER;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import patternkeep.rules.Role;
import patternkeep.rules.Subscription;

/** Notifies its observers, in the order in which they subscribed. It knows none of their classes. */
@Role(pattern = OBSERVER, as = "subject")
public final class Subject<E> {
    // A loop over this list sees it as it was at the start, so observers can be added or removed during one.
    private final List<Entry> entries = new CopyOnWriteArrayList<>();

    public Subscription subscribe(Observer<? super E> observer) {
        Entry entry = new Entry(observer);
        entries.add(entry);
        return entry;
    }

    public boolean hasObservers() {
        return !entries.isEmpty();
    }

    public void announce(E event) {
        for (Entry entry : entries) {
            if (entry.active) {
                entry.observer.onNotify(event);
            }
        }
    }

    private final class Entry implements Subscription {
        private final Observer<? super E> observer;
        private boolean active = true;

        Entry(Observer<? super E> observer) {
            this.observer = observer;
        }

        @Override
        public void close() {
            active = false;
            entries.remove(this);
        }
    }
}
