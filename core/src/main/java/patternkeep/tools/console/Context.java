package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.List;
import java.util.function.Consumer;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.levels.Course;
import patternkeep.rules.world.World;
import patternkeep.tools.text.Place;

/** All that statements share. It holds ids and never creatures, so it outlives a restored world. */
@Role(pattern = INTERPRETER, as = "context")
final class Context {
    private final Host host;
    private final Allowance allowance;
    private final MacroBook book;
    private final Consumer<Remark> output;
    private final Cast cast;
    private final Names<Value> variables = new Names<>("variable");
    private final Rebinding rebinding;
    private final Budget budget;
    private final Workload workload;
    private final Witness witness;
    private final Clock clock;
    private final History history = new History();
    private final MacroRunner macros;

    Context(Host host, Allowance allowance, MacroBook book, Consumer<Remark> output) {
        this.host = host;
        this.allowance = allowance;
        this.book = book;
        this.output = output;
        this.budget = new Budget(allowance);
        this.workload = new Workload(budget);
        this.cast = new Cast(host.course(), workload, allowance.live());
        this.rebinding = new Rebinding(host, book);
        this.witness = new Witness(host);
        this.clock = new Clock(host, rebinding);
        this.macros = new MacroRunner(workload);
    }

    /** For a script: nobody watches, and only what it prints is heard. */
    Context(Course course, Consumer<String> printed) {
        this(new Unwatched(course), Allowance.SCRIPT, MacroBook.inMemory(), Remark.printedTo(printed));
    }

    Course course() {
        return host.course();
    }

    World world() {
        return course().world();
    }

    Creature creature(Name name) {
        return cast.creature(name);
    }

    Allowance allowance() {
        return allowance;
    }

    Cast cast() {
        return cast;
    }

    Names<Value> variables() {
        return variables;
    }

    Rebinding rebinding() {
        return rebinding;
    }

    Clock clock() {
        return clock;
    }

    Budget budget() {
        return budget;
    }

    Workload workload() {
        return workload;
    }

    Witness witness() {
        return witness;
    }

    History history() {
        return history;
    }

    MacroBook book() {
        return book;
    }

    MacroRunner macros() {
        return macros;
    }

    void print(String line) {
        output.accept(new Remark(Remark.Tone.PRINTED, line));
    }

    void printAll(List<String> lines, Place place) {
        for (String line : lines) {
            workload.handleText(new Text(line), place);
            print(line);
        }
    }

    /** For a person at the console. A script's output never holds it. */
    void note(String line) {
        output.accept(new Remark(Remark.Tone.NOTE, line));
    }
}
