package patternkeep.script;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.UserFileReader;
import patternkeep.rules.Role;
import patternkeep.rules.levels.SandboxLevelRunner;
import patternkeep.script.parser.ScriptParser;
import patternkeep.script.runtime.ExpectationFailedException;
import patternkeep.script.runtime.ParsedStatement;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.statements.UndoStatement;

/** A parsed console script. It holds no state, so it can run any number of times. */
@Role(pattern = INTERPRETER, as = "client")
public final class Script {
    public static final int MAX_FILE_MEBIBYTES = 1;

    public static final long ARENA_SEED = 0;

    private final List<ParsedStatement> steps;
    private final BitSet undoable;

    private Script(List<ParsedStatement> steps) {
        this.steps = List.copyOf(steps);
        this.undoable = findUndoableSteps(steps);
    }

    /** Reads the whole text and runs none of it. Throws {@link BadInputException} at the first fault. */
    public static Script parse(String fileName, String text) {
        // Every character took at least a byte, whatever the file's encoding was.
        if (text.length() > MAX_FILE_MEBIBYTES * UserFileReader.MEBIBYTE) {
            throw new BadInputException(
                    FilePosition.startOf(fileName),
                    "the file is larger than the limit of " + MAX_FILE_MEBIBYTES + " MiB");
        }
        List<ParsedStatement> steps = new ArrayList<>();
        ScriptParser parser = new ScriptParser(fileName);
        int number = 0;
        for (String source : text.replace("\uFEFF", "").lines().toList()) {
            parser.parseLine(++number, source).ifPresent(steps::add);
        }
        parser.requireNoOpenMacro();
        return new Script(steps);
    }

    /** Runs in a fresh arena, up to the first {@link BadInputException} or {@link ExpectationFailedException}. */
    public void run(Consumer<String> printedLine) {
        execute(new ScriptContext(new SandboxLevelRunner(ARENA_SEED), printedLine));
    }

    void execute(ScriptContext context) {
        for (int i = 0; i < steps.size(); i++) {
            ParsedStatement step = steps.get(i);
            try {
                // While there is something to redo, a change must be noticed, for it ends that.
                if (undoable.get(i)
                        || (step.mayChangeWorld() && context.history().canRedo())) {
                    context.history().executeAndRecord(step, context);
                } else {
                    step.execute(context);
                }
            } catch (BadInputException | ExpectationFailedException failure) {
                throw context.macroRunner().withMacroTrace(failure);
            }
            context.pendingBindings().commit();
        }
    }

    /** Only these steps are worth a snapshot, so a script that never undoes takes none. */
    private static BitSet findUndoableSteps(List<ParsedStatement> steps) {
        BitSet reached = new BitSet();
        int undosAhead = 0;
        for (int i = steps.size() - 1; i >= 0; i--) {
            ParsedStatement step = steps.get(i);
            if (step.statement() instanceof UndoStatement) {
                undosAhead++;
            } else if (undosAhead > 0 && step.mayChangeWorld()) {
                reached.set(i);
                undosAhead -= step.effect() == ParsedStatement.Effect.CHANGES ? 1 : 0;
            }
        }
        return reached;
    }
}
