package patternkeep.learn.examples.command;

import static patternkeep.rules.DesignPattern.COMMAND;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import patternkeep.rules.Role;

/** Runs each command again and again, at its own interval. A command that fails stays on the schedule. */
@Role(pattern = COMMAND, as = "invoker")
final class CommandScheduler {
    private final List<Entry> entries = new ArrayList<>();
    private final Consumer<String> errorLog;

    CommandScheduler(Consumer<String> errorLog) {
        this.errorLog = errorLog;
    }

    private record Entry(int interval, ScheduledCommand command) {}

    void every(int interval, ScheduledCommand command) {
        entries.add(new Entry(interval, command));
    }

    void tick(int now) {
        for (Entry entry : entries) {
            if (now % entry.interval() == 0) {
                runAndReport(entry.command());
            }
        }
    }

    private void runAndReport(ScheduledCommand command) {
        try {
            command.execute();
        } catch (RuntimeException failure) {
            // The command stays in the list, so it runs again.
            errorLog.accept("failed: " + failure.getMessage());
        }
    }

    /** Work that is repeated. It fails by throwing an exception. */
    @Role(pattern = COMMAND, as = "command")
    interface ScheduledCommand {
        void execute();
    }

    @Role(pattern = COMMAND, as = "concrete command")
    record RingBell(Bell bell) implements ScheduledCommand {
        @Override
        public void execute() {
            bell.ring();
        }
    }

    @Role(pattern = COMMAND, as = "concrete command")
    record LightLamp(Consumer<String> output) implements ScheduledCommand {
        @Override
        public void execute() {
            output.accept("the lamp is lit");
        }
    }

    /** A receiver that can be broken for some time. */
    @Role(pattern = COMMAND, as = "receiver")
    static final class Bell {
        private final Consumer<String> output;
        boolean broken;

        Bell(Consumer<String> output) {
            this.output = output;
        }

        void ring() {
            if (broken) {
                throw new IllegalStateException("the bell is broken");
            }
            output.accept("the bell rings");
        }
    }
}
