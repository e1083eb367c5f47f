import java.util.*;
import patternkeep.rules.effects.MoveEvent;

public class Alarm {
    private Set<AlarmListener> current = new LinkedHashSet<>();

    public void subscribe(AlarmListener listener) {
        current = new LinkedHashSet<>(current);
        current.add(listener);
    }

    public void unsubscribe(AlarmListener listener) {
        current = new LinkedHashSet<>(current);
        current.remove(listener);
    }

    public void raise(MoveEvent event) {
        current.forEach(listener -> listener.onAlarm(event));
    }
}
