// Fails: Each listener gets each event, in the order of subscribing
import java.util.*;
import patternkeep.rules.effects.MoveEvent;

public class Alarm {
    private final List<AlarmListener> listeners = new ArrayList<>();

    public void subscribe(AlarmListener listener) {
        listeners.add(0, listener);
    }

    public void unsubscribe(AlarmListener listener) {
        listeners.remove(listener);
    }

    public void raise(MoveEvent event) {
        // A copy, because a listener may change the list.
        for (AlarmListener listener : List.copyOf(listeners)) {
            listener.onAlarm(event);
        }
    }
}
