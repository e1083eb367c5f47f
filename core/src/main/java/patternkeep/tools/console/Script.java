package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import patternkeep.rules.Role;
import patternkeep.rules.levels.Arena;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;
import patternkeep.tools.text.UserFile;

/** A parsed console script. It holds no state, so it can run any number of times. */
@Role(pattern = INTERPRETER, as = "client")
public final class Script {
    public static final int LIMIT_MEBIBYTES = 1;

    static final long ARENA_SEED = 0;

    private final List<Step> steps;
    private final BitSet undoable;

    private Script(List<Step> steps) {
        this.steps = List.copyOf(steps);
        this.undoable = withinReachOfUndo(steps);
    }

    /** Reads the whole text and runs none of it. Throws {@link BadInput} at the first fault. */
    public static Script parse(String fileName, String text) {
        // Every character took at least a byte, whatever the file's encoding was.
        if (text.length() > LIMIT_MEBIBYTES * UserFile.MEBIBYTE) {
            throw new BadInput(
                    Place.startOf(fileName), "the file is larger than the limit of " + LIMIT_MEBIBYTES + " MiB");
        }
        List<Step> steps = new ArrayList<>();
        Parser parser = new Parser(fileName);
        int number = 0;
        for (String source : text.replace("\uFEFF", "").lines().toList()) {
            parser.read(++number, source).ifPresent(steps::add);
        }
        parser.finish();
        return new Script(steps);
    }

    /** Runs in a fresh arena, up to the first {@link BadInput} or {@link ExpectationFailed}. */
    public void run(Consumer<String> printedLine) {
        execute(new Context(new Arena(ARENA_SEED), printedLine));
    }

    void execute(Context context) {
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            try {
                // While there is something to redo, a change must be noticed, for it ends that.
                if (undoable.get(i)
                        || (step.mayChangeWorld() && context.history().canRedo())) {
                    context.history().record(step, context);
                } else {
                    step.execute(context);
                }
            } catch (BadInput | ExpectationFailed failure) {
                throw context.macros().traced(failure);
            }
            context.rebinding().commit();
        }
    }

    /** Only these steps are worth a snapshot, so a script that never undoes takes none. */
    private static BitSet withinReachOfUndo(List<Step> steps) {
        BitSet reached = new BitSet();
        int undosAhead = 0;
        for (int i = steps.size() - 1; i >= 0; i--) {
            Step step = steps.get(i);
            if (step.statement() instanceof Undo) {
                undosAhead++;
            } else if (undosAhead > 0 && step.mayChangeWorld()) {
                reached.set(i);
                undosAhead -= step.effect() == Keyword.Effect.CHANGES ? 1 : 0;
            }
        }
        return reached;
    }
}
