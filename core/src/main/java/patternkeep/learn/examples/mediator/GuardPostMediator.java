package patternkeep.learn.examples.mediator;

import static patternkeep.rules.DesignPattern.MEDIATOR;

import java.util.List;
import java.util.function.Consumer;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;

/** Passes an alarm to goblins. It is the only object that must know who the guard is. */
@Role(pattern = MEDIATOR, as = "mediator")
final class GuardPostMediator {
    private final List<Creature> goblins;
    private final Consumer<Creature> alarm;
    private Creature guard;

    GuardPostMediator(List<Creature> goblins, Creature guard, Consumer<Creature> alarm) {
        this.goblins = goblins;
        this.guard = guard;
        this.alarm = alarm;
    }

    void setGuard(Creature next) {
        guard = next;
    }

    void tellGuard() {
        alarm.accept(guard);
    }

    void tellAll() {
        goblins.forEach(alarm);
    }
}
