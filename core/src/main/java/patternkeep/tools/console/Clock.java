package patternkeep.tools.console;

import java.util.List;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.Controls;
import patternkeep.rules.commands.Input;
import patternkeep.rules.levels.Course;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;

/** Lets time pass, and hands each tick the input that has been waiting for it. */
final class Clock {
    private final Course course;
    private final Controls controls;
    private final Workload workload;
    private int ticksUsed;
    /** At least as many as the controls hold. Each tick walks them all. */
    private int inputsWaiting;

    Clock(Course course, Controls controls, Workload workload) {
        this.course = course;
        this.controls = controls;
        this.workload = workload;
    }

    void press(Input input) {
        controls.press(input);
        inputsWaiting++;
    }

    void release(Input input) {
        controls.release(input);
        inputsWaiting++;
    }

    void advance(int ticks, Place place) {
        if (ticks > Limits.TICKS - ticksUsed) {
            throw new BadInput(place, Limits.beyond(Limits.TICKS, "ticks in a script"));
        }
        Census census = workload.ticks(course.world(), ticks, place);
        ticksUsed += ticks;
        for (int i = 0; i < ticks; i++) {
            workload.action(course.world(), census, inputsWaiting, place);
            List<Command> commands = controls.take();
            inputsWaiting = commands.isEmpty() ? 0 : inputsWaiting - commands.size();
            course.advance(commands);
        }
    }
}
