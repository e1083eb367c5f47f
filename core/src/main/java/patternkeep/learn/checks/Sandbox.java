package patternkeep.learn.checks;

import java.util.ArrayList;
import java.util.List;
import patternkeep.io.FilePosition;
import patternkeep.io.SpellChecker;
import patternkeep.registry.Participant;
import patternkeep.rules.levels.SandboxLevelRunner;
import patternkeep.script.Script;
import patternkeep.script.expressions.ExpressionParser;
import patternkeep.script.parser.ScriptParser;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.statements.creatures.UseStatement;
import patternkeep.script.syntax.ScriptIdentifier;
import patternkeep.script.syntax.ScriptLexer;
import patternkeep.script.syntax.TokenReader;
import patternkeep.script.values.ScriptValue;

/** An empty world of the real game, with a flat floor. A check drives it with the console language. */
public final class Sandbox {
    private static final FilePosition POSITION = FilePosition.startOf("check");

    private final List<String> printed = new ArrayList<>();
    private final ScriptContext context = new ScriptContext(new SandboxLevelRunner(Script.ARENA_SEED), printed::add);

    Sandbox() {}

    /** Runs console statements, such as {@code "use hero CapShield"}. There is no {@code undo}. */
    public void run(String... statements) {
        ScriptParser parser = new ScriptParser(POSITION.file());
        for (String line : String.join("\n", statements).lines().toList()) {
            parser.parseLine(1, line).ifPresent(parsed -> Script.runStatement(parsed, context, false));
        }
        parser.requireNoOpenMacro();
    }

    /** The value of a console expression, such as {@code "hero.x"}. */
    public double number(String expression) {
        return evaluate(expression).asNumber(POSITION);
    }

    /** Like {@link #number}, rounded to a whole number. */
    public int whole(String expression) {
        return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, Math.round(number(expression))));
    }

    /** The value of a console expression, as {@code print} shows it. */
    public String text(String expression) {
        return evaluate(expression).toText();
    }

    /** The value of a console condition, such as {@code "hero.alive"}. */
    public boolean isTrue(String expression) {
        return evaluate(expression).asBoolean(POSITION);
    }

    /** What {@code print} has printed so far. */
    public List<String> printed() {
        return List.copyOf(printed);
    }

    /** Like the statement {@code use}, for an object that the check made, such as a shield that counts its hits. */
    public void give(String creature, Participant participant) {
        UseStatement.give(
                participant, new ScriptIdentifier(SpellChecker.normalise(creature), creature, POSITION), context);
    }

    /** Saves the world and loads it again, as a rewind does. Every participant in it is replaced by a copy. */
    public void saveAndRestore() {
        context.levelRunner().resume(context.world().save());
    }

    private ScriptValue evaluate(String expression) {
        TokenReader tokens = new ScriptLexer(POSITION.file(), 1, expression).tokenize();
        ScriptValue value = ExpressionParser.parse(tokens).evaluate(context);
        tokens.requireEnd();
        return value;
    }
}
