// Fails: A listener that is added during an event gets only later events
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
        for (int i = 0; i < listeners.size(); i++) {
            listeners.get(i).onAlarm(event);
        }
    }
}
