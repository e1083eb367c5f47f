package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import patternkeep.rules.Role;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.Input;
import patternkeep.rules.levels.Course;
import patternkeep.tools.chains.Executor;
import patternkeep.tools.chains.Transaction;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;
import patternkeep.tools.text.Spelling;

/** The language over a world that somebody is playing. It needs no display. */
@Role(pattern = INTERPRETER, as = "client")
public final class Console {
    public static final int LONGEST_LINE = 500;
    /** In one paste, and in one macro that is typed. */
    public static final int MOST_LINES = 200;

    private static final String FILE = "console";

    private final Context context;
    private final Consumer<Remark> output;
    private final Parser parser = new Parser(FILE);

    public Console(Host host, MacroBook macros, Consumer<Remark> output) {
        this.context = new Context(host, Allowance.GAME, macros, output);
        this.output = output;
    }

    /**
     * Runs one statement within the game's limits, and returns what it printed. If it throws {@link BadInput} or
     * {@link ExpectationFailed}, the world is as it was.
     */
    public static List<String> runOnce(Course course, String statement) {
        List<String> printed = new ArrayList<>();
        Console console = over(course, Remark.printedTo(printed::add));
        console.catchUp();
        console.parser.read(1, statement).ifPresent(console::run);
        console.parser.finish();
        return printed;
    }

    /** For a course that nobody plays, such as the copy in a what-if. Its macros and bindings are its own. */
    public static Console over(Course course, Consumer<Remark> output) {
        return new Console(new Unwatched(course), MacroBook.inMemory(), output);
    }

    /** Takes a line, or several up to the first that fails. Says whether all went well. */
    public boolean enter(String text) {
        List<String> lines =
                text.replace("\uFEFF", "").lines().limit(MOST_LINES + 1).toList();
        if (lines.size() > MOST_LINES) {
            output.accept(new Remark(Remark.Tone.ERROR, Limits.beyond(MOST_LINES, "lines at once")));
            return false;
        }
        catchUp();
        for (String line : lines) {
            String prompt = prompt();
            output.accept(new Remark(Remark.Tone.SOURCE, prompt + line));
            if (!attempt(prompt, line, () -> read(line).ifPresent(this::run))) {
                // The rest of a pasted macro is lost, and half of one is of no use.
                if (lines.size() > 1) {
                    abandonMacro();
                }
                return false;
            }
        }
        return true;
    }

    /** Runs the macro that is on this input. Says whether all went well. */
    public boolean runMacroOn(Input input) {
        String line = context.book().macroOn(input).map(macro -> "do " + macro).orElse("");
        catchUp();
        return attempt("", line, () -> new Parser(FILE).read(1, line).ifPresent(this::run));
    }

    /**
     * For when play takes over again: drops an unfinished macro, and releases what {@code press} still holds. The
     * next tick must be given the commands that this returns, or a button would stay down.
     */
    public List<Command> letGo() {
        abandonMacro();
        return context.clock().letGo();
    }

    /** What stands before the next line. It differs while a macro is being written. */
    public String prompt() {
        return writingMacro() ? "| " : "> ";
    }

    public boolean writingMacro() {
        return parser.openLines() > 0;
    }

    public List<Completion> complete(String beforeCursor) {
        catchUp();
        return new Completer(context, writingMacro()).after(beforeCursor);
    }

    /** The form of the statement that the line begins, such as {@code hit NAME N}. */
    public static Optional<String> usage(String line) {
        return Keywords.find(Spelling.fold(line.strip().split(" ", 2)[0])).map(Keyword::usage);
    }

    /** What to call each creature, in the order of the roster. */
    public List<String> creatureNames() {
        catchUp();
        return context.cast().creatureNames();
    }

    /** Play, a rewind or a retry may have come between two statements. */
    private void catchUp() {
        context.budget().renew();
        if (context.witness().catchUp()) {
            context.history().playWentOn();
            context.cast().prune();
            context.workload().recount(context.world());
        }
    }

    private Optional<Step> read(String line) {
        int number = parser.openLines() + 1;
        if (line.codePointCount(0, line.length()) > LONGEST_LINE) {
            throw new BadInput(new Place(FILE, number, 1), Limits.beyond(LONGEST_LINE, "characters in a line"));
        }
        if (number >= MOST_LINES && !Spelling.fold(line.strip()).equals("end")) {
            throw new BadInput(new Place(FILE, number, 1), Limits.beyond(MOST_LINES, "lines in a macro; type 'end'"));
        }

        return parser.read(number, line);
    }

    private void run(Step step) {
        context.witness().begin(step.source().strip());
        Executor<Step, Context> executor = step.mayChangeWorld()
                ? new Transaction<>(context.history()::record, shared -> Moment.savepoint(shared, step.place()))
                : Step::execute;
        try {
            executor.execute(step, context);
            context.rebinding().commit();
        } catch (RuntimeException failure) {
            if (step.mayChangeWorld()) {
                context.history().noteFailure(step);
            }
            throw context.macros().traced(failure);
        } finally {
            context.witness().report();
        }
    }

    private boolean attempt(String prompt, String line, Runnable work) {
        try {
            work.run();
            return true;
        } catch (BadInput | ExpectationFailed failure) {
            Fault fault = Fault.of(failure).orElseThrow();
            Optional<Step> inMacro = context.macros().takeFailedStep();
            String margin = inMacro.isPresent() ? "| " : prompt;
            String source = inMacro.map(Step::source).orElse(line);
            output.accept(new Remark(
                    Remark.Tone.SOURCE,
                    margin + source,
                    margin.length() + fault.place().column()));
            output.accept(new Remark(Remark.Tone.ERROR, fault.reason()));
            return false;
        }
    }

    private void abandonMacro() {
        if (writingMacro()) {
            parser.abandon();
            context.note("the unfinished macro was dropped");
        }
    }
}
