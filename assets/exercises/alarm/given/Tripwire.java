import patternkeep.rules.EffectCue;
import patternkeep.rules.effects.*;

/** Raises an alarm each time that a creature crosses x = 0. */
public class Tripwire implements MovementObserver {
    private final Alarm alarm = new Alarm();
    private boolean wasOnTheRight;

    public Tripwire() {
        alarm.subscribe(new FirstAid(alarm));
        alarm.subscribe(new Reward());
    }

    @Override
    public void onNotify(MoveEvent moved) {
        boolean isOnTheRight = moved.x() > 0;
        if (isOnTheRight != wasOnTheRight) {
            wasOnTheRight = isOnTheRight;
            alarm.raise(moved);
        }
    }

    /** Heals once, and then unsubscribes. */
    static class FirstAid implements AlarmListener {
        private final Alarm alarm;

        FirstAid(Alarm alarm) {
            this.alarm = alarm;
        }

        @Override
        public void onAlarm(MoveEvent event) {
            event.character().heal(25);
            event.character().announce(EffectCue.HEART);
            alarm.unsubscribe(this);
        }
    }

    /** Gives points each time. */
    static class Reward implements AlarmListener {
        @Override
        public void onAlarm(MoveEvent event) {
            event.character().addPoints(10);
            event.character().announce(EffectCue.GEM);
        }
    }
}
