package patternkeep.tools.lens;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import patternkeep.rules.DesignPattern;
import patternkeep.tools.lens.marks.Mark;
import patternkeep.tools.lens.marks.Marks;
import patternkeep.tools.lens.marks.Scanner;
import patternkeep.tools.lens.probe.Code;
import patternkeep.tools.lens.probe.Detail;
import patternkeep.tools.lens.probe.Enough;
import patternkeep.tools.lens.probe.Listener;
import patternkeep.tools.lens.probe.Rig;
import patternkeep.tools.lens.probe.Visit;
import patternkeep.tools.lens.trace.Budget;
import patternkeep.tools.lens.trace.Plumbing;
import patternkeep.tools.lens.trace.Recorder;
import patternkeep.tools.lens.trace.Trace;
import patternkeep.tools.lens.values.Peek;
import patternkeep.tools.lens.values.Shape;

/**
 * Traces a console script. A script that fails is traced up to its fault, and the fault is not reported: running it on
 * the plain classes does that, however early the trace was cut.
 */
public final class ScriptTracer {
    private final Rig rig;
    private final String fileName;
    private final String text;

    /** The text must be one that {@code Script.parse} accepts. */
    public ScriptTracer(Code code, String fileName, String text) {
        this.rig = new Rig(code, Detail.LINES);
        this.fileName = fileName;
        this.text = text;
    }

    /**
     * The folded calls of each thing that happened, or of those that involve a pattern. Where there is no such thing,
     * it gives the pattern's own calls, or the interpreter's: some patterns only ever work in the background.
     */
    public Trace happenings(Optional<DesignPattern> pattern) {
        Scanner scanner = new Scanner(0);
        run(new Leash(scanner, scanner, newRecorder()));
        List<Mark> marks = Marks.worthShowing(scanner.found()).stream()
                .filter(mark -> pattern.map(mark::involves).orElse(true))
                .toList();
        if (marks.isEmpty()) {
            Optional<DesignPattern> own = Optional.of(pattern.orElse(DesignPattern.INTERPRETER));
            return calls(call -> plays(call, own) && !Plumbing.is(call));
        }
        return record(marks, call -> !Plumbing.is(call), call -> false);
    }

    /** Every call to an object with a role, or with a role in one pattern: getters and idle ticks too. */
    public Trace everything(Optional<DesignPattern> pattern) {
        return calls(call -> plays(call, pattern));
    }

    Trace calls(Predicate<Visit> wanted) {
        return record(List.of(), wanted, wanted);
    }

    private Trace record(List<Mark> marks, Predicate<Visit> insideMarks, Predicate<Visit> outsideMarks) {
        Scanner scanner = new Scanner(0);
        Recorder recorder = newRecorder();
        run(new Leash(new Spotlight(scanner, recorder, marks, insideMarks, outsideMarks), scanner, recorder));
        return recorder.trace();
    }

    private static Recorder newRecorder() {
        return new Recorder(Budget.SCRIPT, Optional.of("script"));
    }

    static boolean plays(Visit call, Optional<DesignPattern> pattern) {
        Object receiver = call.receiver();
        return receiver != null
                && Shape.of(receiver.getClass())
                        .part()
                        .filter(part -> pattern.isEmpty() || pattern.get() == part.pattern())
                        .isPresent();
    }

    private void run(Listener listener) {
        try {
            rig.runScript(fileName, text, listener);
        } catch (Enough | RuntimeException end) {
            // The probed copy throws its own copies of the console's exceptions.
            Peek thrown = new Peek(end);
            if (!(end instanceof Enough) && !thrown.is("BadInput") && !thrown.is("ExpectationFailed")) {
                throw end;
            }
        }
    }
}
