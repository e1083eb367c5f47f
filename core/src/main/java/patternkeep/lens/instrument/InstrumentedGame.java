package patternkeep.lens.instrument;

import java.util.List;
import patternkeep.lens.reflect.ReflectedFieldName;
import patternkeep.lens.reflect.ReflectedMethodName;
import patternkeep.rules.history.Snapshot;

/** One instrumented copy of the rules, ready to run. Only one thread may use it at a time. */
public final class InstrumentedGame {
    private final CallEventDispatcher dispatcher = new CallEventDispatcher();
    private final GameCopyDriver driver;

    public InstrumentedGame(ClassPathReader classPath, InstrumentationLevel level) {
        ClassLoader loader = new InstrumentingClassLoader(classPath, level, dispatcher);
        // Without this check, a renamed method would only make its events disappear.
        List.of(ReflectedMethodName.values()).forEach(method -> method.requireIn(loader));
        List.of(ReflectedFieldName.values()).forEach(field -> field.requireIn(loader));
        try {
            driver = loader.loadClass(InstrumentingClassLoader.DRIVER_CLASS)
                    .asSubclass(GameCopyDriver.class)
                    .getConstructor(CallEventDispatcher.class)
                    .newInstance(dispatcher);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot load the probed rules", e);
        }
    }

    public InstrumentedRun resume(Snapshot snapshot) {
        return new InstrumentedRun(driver.resume(snapshot.toBytes()), dispatcher);
    }

    /** The parsing is not reported to the listener. */
    public void runScript(String fileName, String text, MethodCallListener listener) {
        dispatcher.runWithListener(listener, driver.prepareScript(fileName, text));
    }

    /** The setup is not reported to the listener. */
    public void runLessonScript(List<String> setup, List<String> run, MethodCallListener listener) {
        dispatcher.runWithListener(listener, driver.prepareLessonScript(setup, run));
    }

    public Snapshot warmUpSnapshot() {
        return new Snapshot(driver.warmUpSnapshot());
    }
}
