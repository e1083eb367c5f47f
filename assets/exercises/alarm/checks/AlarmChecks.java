import java.util.*;
import patternkeep.learn.checks.*;
import patternkeep.rules.effects.MoveEvent;

public class AlarmChecks {
    /** Records that it was called, and then runs its action. */
    class RecordingListener implements AlarmListener {
        final String name;
        Runnable action = () -> {};

        RecordingListener(String name) {
            this.name = name;
        }

        @Override
        public void onAlarm(MoveEvent event) {
            called.add(raised.equals(event) ? name : name + " (with a different event)");
            action.run();
        }
    }

    private final List<String> called = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final List<RecordingListener> listeners = new ArrayList<>();
    private MoveEvent raised;

    @Check("Each listener gets each event, in the order of subscribing")
    void order(Checker check) {
        expectCalled(check, new Alarm(), "Nobody subscribed", List.of());
        Alarm alarm = alarmWithListeners(check);
        expectCalled(check, alarm, names + " subscribed", names);
        expectCalled(check, alarm, names + " subscribed, and got one event", names);
    }

    @Check("A listener that has unsubscribed gets no event")
    void unsubscribe(Checker check) {
        Alarm alarm = alarmWithListeners(check);
        RecordingListener leaver = listeners.get(check.randomInt(0, listeners.size() - 1));
        String what = names + " subscribed, and " + leaver.name + " unsubscribed";
        names.remove(leaver.name);
        alarm.unsubscribe(leaver);
        expectCalled(check, alarm, what, names);
        check.step(what + " twice");
        alarm.unsubscribe(leaver);
        expectCalled(check, alarm, what + " twice", names);
        alarm.subscribe(leaver);
        names.add(leaver.name);
        expectCalled(check, alarm, what + " and subscribed again", names);
    }

    @Check("A listener can unsubscribe itself while it is called")
    void unsubscribeDuringEvent(Checker check) {
        Alarm alarm = alarmWithListeners(check);
        RecordingListener leaver = listeners.get(check.randomInt(0, listeners.size() - 2));
        leaver.action = () -> alarm.unsubscribe(leaver);
        String what = names + " subscribed. " + leaver.name + " unsubscribes itself when it is called";
        expectCalled(check, alarm, what, names);
        names.remove(leaver.name);
        expectCalled(check, alarm, what + ". It has got one event", names);
    }

    @Check("A listener that is added during an event gets only later events")
    void subscribeDuringEvent(Checker check) {
        Alarm alarm = alarmWithListeners(check);
        RecordingListener host = listeners.get(check.randomInt(0, listeners.size() - 1));
        host.action = () -> alarm.subscribe(new RecordingListener("New"));
        String what = names + " subscribed. " + host.name + " subscribes New during the first event";
        expectCalled(check, alarm, what, names);
        host.action = () -> {};
        names.add("New");
        expectCalled(check, alarm, what + ". That event is over", names);
    }

    @Check("A listener can replace itself while it is called")
    void replaceDuringEvent(Checker check) {
        Alarm alarm = alarmWithListeners(check);
        RecordingListener leaver = listeners.get(0);
        leaver.action = () -> {
            alarm.unsubscribe(leaver);
            alarm.subscribe(new RecordingListener("New"));
        };
        String what = names + " subscribed. " + leaver.name + " unsubscribes itself and subscribes New";
        expectCalled(check, alarm, what, names);
    }

    @Check("Each alarm has its own listeners")
    void twoAlarms(Checker check) {
        Alarm first = alarmWithListeners(check);
        Alarm second = new Alarm();
        second.subscribe(new RecordingListener("Other"));
        expectCalled(check, first, names + " subscribed to this alarm, and Other to a second alarm", names);
        expectCalled(check, second, "Only Other subscribed to this alarm", List.of("Other"));
    }

    @Check("The listeners are kept after a save and restore")
    void savedGame(Checker check) {
        Sandbox game = check.newSandbox();
        game.run("spawn player hero x=-1", "hit hero 90", "use hero Tripwire");
        int crossings = check.randomInt(2, 5);
        for (int i = 0; i < crossings; i++) {
            game.saveAndRestore();
            game.run(i % 2 == 0 ? "move hero 2 0" : "move hero -2 0");
        }
        String what = "The hero crossed the Tripwire " + crossings + " times, each time after a save and restore";
        check.equal(what + ". Points from Reward", 10 * crossings, game.whole("hero.points"));
        check.equal(what + ". Health from FirstAid", 25, game.whole("hero.health") - 10);
    }

    private Alarm alarmWithListeners(Checker check) {
        Alarm alarm = new Alarm();
        for (String name : check.shuffled(List.of("A", "B", "C", "D", "E")).subList(0, check.randomInt(3, 5))) {
            RecordingListener listener = new RecordingListener(name);
            names.add(name);
            listeners.add(listener);
            alarm.subscribe(listener);
        }
        return alarm;
    }

    private void expectCalled(Checker check, Alarm alarm, String what, List<String> expected) {
        called.clear();
        raised = new MoveEvent(null, check.randomInt(1, 99), 0);
        check.step(what + ". Then the alarm was raised");
        alarm.raise(raised);
        check.equal(what + ". Then the alarm was raised. Listeners called", expected, called);
    }
}
