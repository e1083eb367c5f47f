package patternkeep.learn.examples.mediator;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import patternkeep.learn.examples.DrillSupport;
import patternkeep.rules.creatures.Creature;
import patternkeep.script.lesson.DrillContext;

/** A challenge: the learner chooses who calls whom, and the guard changes between two alarms. */
final class GuardAlarmPuzzle {
    private static final List<String> CALLS =
            List.of("call-first", "call-second", "call-mediator", "tell-all", "tell-guard", "register");
    private static final int PAUSE_TICKS = 30;

    private final DrillContext drill;
    private final List<String> calls;
    private final Set<Creature> receivers = new LinkedHashSet<>();
    private int delivered;
    private int disturbed;

    GuardAlarmPuzzle(DrillContext drill, List<String> calls) {
        DrillSupport.require(CALLS.containsAll(calls), "a card is one of " + CALLS);
        this.drill = drill;
        this.calls = calls;
    }

    void play(Creature first, Creature second, Creature other) {
        GuardPostMediator mediator = new GuardPostMediator(List.of(first, second, other), first, receivers::add);
        sendAlarm(mediator, first, second);
        countReceivers(first);
        if (calls.contains("register")) {
            mediator.setGuard(second);
        }
        sendAlarm(mediator, first, second);
        countReceivers(second);
        drill.setVariable("delivered", delivered);
        drill.setVariable("disturbed", disturbed);
    }

    private void sendAlarm(GuardPostMediator mediator, Creature first, Creature second) {
        if (calls.contains("call-first")) {
            receivers.add(first);
        }
        if (calls.contains("call-second")) {
            receivers.add(second);
        }
        if (calls.contains("call-mediator") && calls.contains("tell-guard")) {
            mediator.tellGuard();
        }
        if (calls.contains("call-mediator") && calls.contains("tell-all")) {
            mediator.tellAll();
        }
    }

    private void countReceivers(Creature guard) {
        StringJoiner names = new StringJoiner(", ").setEmptyValue("nobody");
        for (Creature receiver : receivers) {
            names.add(MediatorLessonDemos.nameOf(receiver));
            receiver.fighter().jump();
            receiver.fighter().endJump();
        }
        drill.print("Guard: " + MediatorLessonDemos.nameOf(guard) + ". The alarm goes to " + names + ".");
        delivered += receivers.remove(guard) ? 1 : 0;
        disturbed += receivers.size();
        receivers.clear();
        drill.tick(PAUSE_TICKS);
    }
}
