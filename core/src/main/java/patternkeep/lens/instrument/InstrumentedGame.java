package patternkeep.lens.instrument;

import java.util.List;
import java.util.function.Consumer;
import patternkeep.lens.reflect.ReflectedFieldName;
import patternkeep.lens.reflect.ReflectedMethodName;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.CommandCodec;
import patternkeep.rules.history.Snapshot;

/** One instrumented copy of the rules, ready to run. Only one thread may use it at a time. */
public final class InstrumentedGame {
    private final CallEventDispatcher dispatcher = new CallEventDispatcher();
    private final ClassLoader loader;
    private final InstrumentedRulesDriver driver;

    public InstrumentedGame(LensClassAndSourceReader classPath, InstrumentationLevel level) {
        loader = new InstrumentingClassLoader(classPath, level, dispatcher);
        // Without this check, a renamed method would only make its events disappear.
        List.of(ReflectedMethodName.values()).forEach(method -> method.requireIn(loader));
        List.of(ReflectedFieldName.values()).forEach(field -> field.requireIn(loader));
        try {
            driver = loader.loadClass(InstrumentingClassLoader.DRIVER_CLASS)
                    .asSubclass(InstrumentedRulesDriver.class)
                    .getConstructor(CallEventDispatcher.class)
                    .newInstance(dispatcher);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot load the probed rules", e);
        }
    }

    public Run resume(Snapshot snapshot) {
        return new Run(snapshot);
    }

    /** The parsing is not reported to the listeners. */
    public void runScript(String fileName, String text, MethodCallListener... listeners) {
        dispatcher.run(driver.prepareScript(fileName, text), listeners);
    }

    /** The setup is not reported to the listener. */
    public void runLessonScript(List<String> setup, List<String> run, MethodCallListener listener) {
        dispatcher.run(driver.prepareLessonScript(setup, run), listener);
    }

    /** Runs any task. It finds the classes of this copy with the loader that it is given. */
    public void run(Consumer<ClassLoader> task, MethodCallListener listener) {
        dispatcher.run(() -> task.accept(loader), listener);
    }

    public Snapshot warmUpSnapshot() {
        return new Snapshot(driver.warmUpSnapshot());
    }

    /** A world restored from a snapshot, which runs recorded steps in this copy of the rules. */
    public final class Run {
        private final InstrumentedRulesDriver.Run copy;

        private Run(Snapshot start) {
            copy = driver.resume(start.toBytes());
        }

        public void step(List<Command> commands, MethodCallListener... listeners) {
            dispatcher.run(
                    copy.prepareStep(commands.stream().map(CommandCodec::encode).toList()), listeners);
        }

        public void enterInConsole(List<String> lines, MethodCallListener... listeners) {
            dispatcher.run(copy.prepareConsoleLines(lines), listeners);
        }

        public void askForDisplayedValues(MethodCallListener... listeners) {
            dispatcher.run(copy::askForDisplayedValues, listeners);
        }

        public Snapshot save() {
            return new Snapshot(copy.save());
        }
    }
}
