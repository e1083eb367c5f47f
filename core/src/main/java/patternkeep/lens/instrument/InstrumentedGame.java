package patternkeep.lens.instrument;

import java.util.List;
import patternkeep.rules.history.Snapshot;

/** One probed copy of the rules, ready to run. It serves one thread at a time. */
public final class InstrumentedGame {
    private final CallEventDispatcher dispatcher = new CallEventDispatcher();
    private final GameCopyDriver driver;

    public InstrumentedGame(ClassPathReader classPath, InstrumentationLevel level) {
        try {
            driver = new InstrumentingClassLoader(classPath, level, dispatcher)
                    .loadClass(InstrumentingClassLoader.INJECTED_PACKAGE + "Backstage")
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

    /** The parsing is not heard. */
    public void runScript(String fileName, String text, MethodCallListener listener) {
        dispatcher.runWithListener(listener, driver.prepareScript(fileName, text));
    }

    /** Only the run is heard. */
    public void runLessonScript(List<String> setup, List<String> run, MethodCallListener listener) {
        dispatcher.runWithListener(listener, driver.prepareLessonScript(setup, run));
    }

    public Snapshot warmUpSnapshot() {
        return new Snapshot(driver.warmUpSnapshot());
    }
}
