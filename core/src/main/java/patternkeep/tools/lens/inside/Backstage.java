package patternkeep.tools.lens.inside;

import java.util.List;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.Orders;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.Course;
import patternkeep.rules.levels.Quest;
import patternkeep.tools.console.Passage;
import patternkeep.tools.console.Rehearsal;
import patternkeep.tools.console.Script;
import patternkeep.tools.lens.probe.Stage;
import patternkeep.tools.lens.probe.Wire;

/** Drives the probed rules through the same calls that play makes. */
public final class Backstage implements Stage {
    public Backstage(Wire wire) {
        Probe.connect(wire);
    }

    @Override
    public Run resume(byte[] snapshot) {
        return new PrivateRun(Quest.rerunFrom(new Snapshot(snapshot)));
    }

    @Override
    public Runnable script(String fileName, String text) {
        Script script = Script.parse(fileName, text);
        return () -> script.run(line -> {});
    }

    @Override
    public Runnable rehearsal(List<String> scene, List<String> run) {
        Rehearsal rehearsal = new Rehearsal(() -> {}, line -> {});
        rehearsal.prepare(Passage.of(scene)).forEach(Runnable::run);
        List<Runnable> statements = rehearsal.prepare(Passage.of(run));
        return () -> statements.forEach(Runnable::run);
    }

    @Override
    public byte[] sparring() {
        return Sparring.world().save().toBytes();
    }

    private record PrivateRun(Course course) implements Run {
        @Override
        public Runnable step(List<String> orders) {
            List<Command> commands = orders.stream()
                    .map(words -> Orders.read(words).orElseThrow(() -> new IllegalArgumentException(words)))
                    .toList();
            return () -> course.advance(commands);
        }

        @Override
        public byte[] save() {
            return course.world().save().toBytes();
        }
    }
}
