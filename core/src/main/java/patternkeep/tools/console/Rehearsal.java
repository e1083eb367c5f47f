package patternkeep.tools.console;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import patternkeep.rules.commands.Bindings;
import patternkeep.rules.levels.Arena;
import patternkeep.rules.levels.Course;
import patternkeep.tools.text.BadInput;

/** A lesson's scripts, run one after another in one arena. Here the language also has {@code say} and {@code drill}. */
public final class Rehearsal {
    private static final Map<String, Keyword> OWN_WORDS = Map.of(
            "say", new Keyword("say TEXT", Keyword.Effect.NONE, Say::parse, "Prints a sentence."),
            "drill", new Keyword("drill TOPIC NAME [ARG ...]", Keyword.Effect.MAY_CHANGE, Drill::parse, "Runs it."));

    private final Context context;

    /** {@code onTick} runs after each tick. */
    public Rehearsal(Runnable onTick, Consumer<String> printed) {
        Host host = new Unwatched(new Arena(Script.ARENA_SEED), Bindings.defaults(), onTick);
        context = new Context(host, Allowance.LESSON, MacroBook.inMemory(), Remark.printedTo(printed));
    }

    public Course course() {
        return context.course();
    }

    /** Parses the passage, and gives one job for each statement. A job throws what a script would. */
    public List<Runnable> prepare(Passage passage) {
        List<Runnable> jobs = new ArrayList<>();
        if (!passage.rows().isEmpty()) {
            Parser parser = new Parser(passage.rows().get(0).place().file(), OWN_WORDS);
            for (Passage.Row row : passage.rows()) {
                parser.read(row.place().line(), row.inPlace()).ifPresent(step -> jobs.add(() -> run(step)));
            }
            parser.finish();
        }
        return jobs;
    }

    private void run(Step step) {
        try {
            if (step.mayChangeWorld()) {
                context.history().record(step, context);
            } else {
                step.execute(context);
            }
        } catch (BadInput | ExpectationFailed failure) {
            throw context.macros().traced(failure);
        }
        context.rebinding().commit();
    }

    /** The value of an expression, as {@code print} shows it. */
    public String value(Passage.Row expression) {
        return Say.expressionIn(expression).evaluate(context).shown();
    }

    public boolean holds(Passage.Row claim) {
        return Say.expressionIn(claim).evaluate(context).asTruth(claim.place());
    }

    /** The text, with each expression in braces replaced by its value. */
    public String fill(Passage.Row text) {
        return Say.fill(text, context);
    }
}
