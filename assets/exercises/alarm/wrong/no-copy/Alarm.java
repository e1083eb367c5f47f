// Fails: A listener can unsubscribe itself while it is called
import java.util.*;
import patternkeep.rules.effects.MoveEvent;

public class Alarm {
    private final List<AlarmListener> listeners = new ArrayList<>();

    public void subscribe(AlarmListener listener) {
        listeners.add(listener);
    }

    public void unsubscribe(AlarmListener listener) {
        listeners.remove(listener);
    }

    public void raise(MoveEvent event) {
        for (AlarmListener listener : listeners) {
            listener.onAlarm(event);
        }
    }
}
