package patternkeep.rules.effects;

import static patternkeep.rules.DesignPattern.OBSERVER;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import patternkeep.rules.Role;
import patternkeep.rules.Subscription;

/** Tells its observers, in the order in which they came. It knows none of their classes. */
@Role(pattern = OBSERVER, as = "subject")
public final class Subject<E> {
    // A notification walks the list as it was, so observers may come and go in the middle of one.
    private final List<Seat> seats = new CopyOnWriteArrayList<>();

    public Subscription subscribe(Observer<? super E> observer) {
        Seat seat = new Seat(observer);
        seats.add(seat);
        return seat;
    }

    public void announce(E event) {
        for (Seat seat : seats) {
            if (seat.taken) {
                seat.observer.onNotify(event);
            }
        }
    }

    private final class Seat implements Subscription {
        private final Observer<? super E> observer;
        private boolean taken = true;

        Seat(Observer<? super E> observer) {
            this.observer = observer;
        }

        @Override
        public void close() {
            taken = false;
            seats.remove(this);
        }
    }
}
