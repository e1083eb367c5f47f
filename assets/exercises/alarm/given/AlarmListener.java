import patternkeep.rules.effects.MoveEvent;

/** An observer of an alarm. */
public interface AlarmListener {
    /** The event is the move that raised the alarm. */
    void onAlarm(MoveEvent event);
}
