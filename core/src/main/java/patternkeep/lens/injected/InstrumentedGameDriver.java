package patternkeep.lens.injected;

import java.util.List;
import patternkeep.lens.instrument.CallEventDispatcher;
import patternkeep.lens.instrument.InstrumentedRulesDriver;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.CommandCodec;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.LevelRunner;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.script.GameConsole;
import patternkeep.script.Script;
import patternkeep.script.lesson.LessonScriptRunner;
import patternkeep.script.lesson.ScriptSourceLines;

/** Runs the instrumented rules through the same calls that the game makes. */
public final class InstrumentedGameDriver implements InstrumentedRulesDriver {
    public InstrumentedGameDriver(CallEventDispatcher dispatcher) {
        InstrumentationHooks.connect(dispatcher);
        // Now, so that reading the lists is no part of the first trace.
        ParticipantRegistry.loadFrom(getClass().getClassLoader());
    }

    @Override
    public Run resume(byte[] snapshot) {
        return new PrivateRun(MapLevelRunner.rerunFrom(new Snapshot(snapshot)));
    }

    @Override
    public Runnable prepareScript(String fileName, String text) {
        Script script = Script.parse(fileName, text);
        return () -> script.run(line -> {});
    }

    @Override
    public Runnable prepareLessonScript(List<String> setup, List<String> run) {
        LessonScriptRunner runner = new LessonScriptRunner(() -> {}, line -> {});
        runner.prepare(ScriptSourceLines.of(setup)).forEach(Runnable::run);
        List<Runnable> statements = runner.prepare(ScriptSourceLines.of(run));
        return () -> statements.forEach(Runnable::run);
    }

    @Override
    public byte[] warmUpSnapshot() {
        return LensWarmUpLevel.world().save().toBytes();
    }

    private record PrivateRun(LevelRunner game) implements Run {
        @Override
        public Runnable prepareStep(List<String> commandTexts) {
            List<Command> commands = commandTexts.stream()
                    .map(text -> CommandCodec.decode(text).orElseThrow(() -> new IllegalArgumentException(text)))
                    .toList();
            return () -> game.advance(commands);
        }

        @Override
        public Runnable prepareConsoleLines(List<String> lines) {
            GameConsole console = GameConsole.headless(game, message -> {});
            console.nameSpawnedCreatures();
            lines.subList(0, lines.size() - 1).forEach(console::enter);
            return () -> console.enter(lines.get(lines.size() - 1));
        }

        @Override
        public void askForDisplayedValues() {
            game.world().roster().all().forEach(DisplayedValuesReader::read);
        }

        @Override
        public byte[] save() {
            return game.world().save().toBytes();
        }
    }
}
