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

    private final List<ParsedStatement> statements;

    private Script(List<ParsedStatement> statements) {
        this.statements = List.copyOf(statements);
    }

    /** Parses the whole text, and runs none of it. Throws {@link BadInputException} at the first error. */
    public static Script parse(String fileName, String text) {
        // In any encoding, a character is at least one byte.
        if (text.length() > MAX_FILE_MEBIBYTES * UserFileReader.MEBIBYTE) {
            throw new BadInputException(
                    FilePosition.startOf(fileName),
                    "the file is larger than the limit of " + MAX_FILE_MEBIBYTES + " MiB");
        }
        List<ParsedStatement> statements = new ArrayList<>();
        ScriptParser parser = new ScriptParser(fileName);
        int number = 0;
        for (String source : text.replace("\uFEFF", "").lines().toList()) {
            parser.parseLine(++number, source).ifPresent(statements::add);
        }
        parser.requireNoOpenMacro();
        return new Script(statements);
    }

    /**
     * Runs in a new, empty world. Stops at the first {@link BadInputException} or {@link ExpectationFailedException}.
     */
    public void run(Consumer<String> output) {
        SandboxLevelRunner runner = new SandboxLevelRunner(ARENA_SEED);
        UserObjectCheck check = new UserObjectCheck(runner);
        execute(new ScriptContext(runner, output, check::afterWork), check::afterWork);
        check.checkNow();
    }

    void execute(ScriptContext context) {
        execute(context, () -> {});
    }

    private void execute(ScriptContext context, Runnable afterStatement) {
        BitSet undoable = findUndoableStatements(statements);
        for (int i = 0; i < statements.size(); i++) {
            ParsedStatement parsed = statements.get(i);
            // A change clears the redo stack, so changes must be recorded while redo is possible.
            boolean clearsRedo = parsed.mayChangeWorld() && context.history().canRedo();
            runStatement(parsed, context, undoable.get(i) || clearsRedo);
            afterStatement.run();
        }
    }

    /** Runs one statement that is not inside a macro. */
    public static void runStatement(ParsedStatement parsed, ScriptContext context, boolean recordForUndo) {
        try {
            if (recordForUndo) {
                context.history().executeAndRecord(parsed, context);
            } else {
                parsed.execute(context);
            }
        } catch (RuntimeException failure) {
            throw context.macroRunner().withMacroTrace(failure);
        }
        context.pendingBindings().commit();
    }

    /** Finds the statements that a later {@code undo} can reach. Only they need a snapshot. */
    private static BitSet findUndoableStatements(List<ParsedStatement> statements) {
        BitSet undoable = new BitSet();
        int undosAhead = 0;
        for (int i = statements.size() - 1; i >= 0; i--) {
            ParsedStatement parsed = statements.get(i);
            if (parsed.statement() instanceof UndoStatement) {
                undosAhead++;
            } else if (undosAhead > 0 && parsed.mayChangeWorld()) {
                undoable.set(i);
                undosAhead -= parsed.effect() == ParsedStatement.Effect.CHANGES ? 1 : 0;
            }
        }
        return undoable;
    }
}
