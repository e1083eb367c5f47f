package patternkeep.tools.console;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.Controls;
import patternkeep.rules.commands.Input;
import patternkeep.tools.text.Place;

/** Lets time pass, and hands each tick the input that has been waiting for it. */
final class Clock {
    private final Host host;
    private final Rebinding rebinding;
    private final Set<Input> held = new LinkedHashSet<>();
    private final List<String> macrosWaiting = new ArrayList<>();
    private Controls controls;
    /** At least as many as the controls hold. Each tick walks them all. */
    private int inputsWaiting;

    record Saved(Controls controls, List<Input> held, List<String> macrosWaiting, int inputsWaiting) {}

    Clock(Host host, Rebinding rebinding) {
        this.host = host;
        this.rebinding = rebinding;
        this.controls = new Controls(rebinding::current);
    }

    void press(Input input) {
        if (held.add(input)) {
            rebinding.macroOn(input).ifPresentOrElse(macrosWaiting::add, () -> controls.press(input));
        }
        inputsWaiting++;
    }

    void release(Input input) {
        held.remove(input);
        controls.release(input);
        inputsWaiting++;
    }

    /** A macro whose key was pressed runs just before the tick. */
    void advance(int ticks, Context context, Place place) {
        int left = ticks;
        for (; left > 0 && !macrosWaiting.isEmpty(); left--) {
            List<String> due = List.copyOf(macrosWaiting);
            macrosWaiting.clear();
            due.forEach(macro -> new Do(new Name(macro, macro, place)).execute(context));
            pass(1, context, place);
        }
        if (left > 0) {
            pass(left, context, place);
        }
    }

    private void pass(int ticks, Context context, Place place) {
        Workload workload = context.workload();
        Census census = workload.ticks(context.world(), ticks, place);
        boolean live = context.allowance().live();
        if (live) {
            workload.moment(context.world(), 0, place);
            context.witness().report();
        }
        for (int i = 0; i < ticks; i++) {
            workload.action(context.world(), census, inputsWaiting, place);
            List<Command> commands = controls.take();
            inputsWaiting = commands.isEmpty() ? 0 : inputsWaiting - commands.size();
            host.advance(commands);
        }
        if (live) {
            context.witness().catchUp();
        }
    }

    /** Releases all that is held, and gives up every command that no tick has taken. */
    List<Command> letGo() {
        List.copyOf(held).forEach(this::release);
        List<Command> rest = new ArrayList<>();
        for (List<Command> next = controls.take(); !next.isEmpty(); next = controls.take()) {
            rest.addAll(next);
        }
        macrosWaiting.clear();
        inputsWaiting = 0;
        return rest;
    }

    int inputsWaiting() {
        return inputsWaiting + held.size();
    }

    Saved save() {
        return new Saved(controls.copy(), List.copyOf(held), List.copyOf(macrosWaiting), inputsWaiting);
    }

    void restore(Saved saved) {
        controls = saved.controls().copy();
        held.clear();
        held.addAll(saved.held());
        macrosWaiting.clear();
        macrosWaiting.addAll(saved.macrosWaiting());
        inputsWaiting = saved.inputsWaiting();
    }
}
