package patternkeep.learn.lessons;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import patternkeep.io.BadInputException;
import patternkeep.learn.lessons.model.ExampleActivity;
import patternkeep.lens.instrument.InstrumentationLevel;
import patternkeep.lens.instrument.InstrumentedGame;
import patternkeep.lens.instrument.LensClassAndSourceReader;
import patternkeep.lens.instrument.RunningCall;
import patternkeep.lens.trace.CallTrace;
import patternkeep.lens.trace.TraceLimits;
import patternkeep.lens.trace.TraceRecorder;
import patternkeep.usercode.CompiledUserCode;
import patternkeep.usercode.UserCodeCompiler;
import patternkeep.usercode.runtime.StepMeter;
import patternkeep.usercode.runtime.UserCodeOutput;

/** Compiles a lesson's example in the same way as a learner's code, and runs it. Too slow for the window's thread. */
public final class ExampleProgram {
    private final ExampleActivity example;
    private final CompiledUserCode code;
    private final List<String> output = new ArrayList<>();

    private ExampleProgram(ExampleActivity example, CompiledUserCode code) {
        this.example = example;
        this.code = code;
    }

    /** Throws {@link BadInputException} if the example does not compile, or fails when it runs. */
    public static ExampleProgram compileAndRun(ExampleActivity example) {
        CompiledUserCode code = UserCodeCompiler.compileAnswer(List.of(example.source()));
        if (!code.problems().isEmpty()) {
            throw code.problems().get(0).toException();
        }
        ExampleProgram program = new ExampleProgram(example, code);
        try (UserCodeOutput ignored = UserCodeOutput.sendTo(program.output::add)) {
            program.runMain(code.classLoader());
        }
        return program;
    }

    /** The lines that {@code main} printed. */
    public List<String> output() {
        return List.copyOf(output);
    }

    /** Runs the example again in the lens, and records each of its calls and lines. */
    public CallTrace trace() {
        TraceRecorder recorder = new TraceRecorder(TraceLimits.EVENT, Optional.of("Java")) {
            @Override
            public void entered(RunningCall call) {
                if (code.sourceOf(call.method().owner()).isPresent()) {
                    begin(call, "", false);
                }
            }
        };
        new InstrumentedGame(LensClassAndSourceReader.of(code.classLoader()), InstrumentationLevel.LINES)
                .run(this::runMain, recorder);
        return recorder.trace();
    }

    private void runMain(ClassLoader loader) {
        StepMeter.runAsOneCall(1, () -> {
            try {
                Method main = loader.loadClass(example.className()).getMethod("main", String[].class);
                main.invoke(null, (Object) new String[0]);
            } catch (InvocationTargetException e) {
                throw e.getCause() instanceof RuntimeException thrown ? thrown : error("main failed: " + e.getCause());
            } catch (ReflectiveOperationException e) {
                throw error("an example needs a public class " + example.className() + " with a public main method");
            }
        });
    }

    private BadInputException error(String reason) {
        return BadInputException.inFile(example.source().name(), reason);
    }
}
