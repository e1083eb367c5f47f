import java.util.*;
import patternkeep.rules.effects.MoveEvent;

public class Alarm {
    public void subscribe(AlarmListener listener) {
        // Remember the listener.
    }

    public void unsubscribe(AlarmListener listener) {
        // Forget the listener.
    }

    public void raise(MoveEvent event) {
        // Give the event to each listener.
    }
}
