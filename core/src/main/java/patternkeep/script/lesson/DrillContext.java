package patternkeep.script.lesson;

import java.util.List;
import patternkeep.io.FilePosition;
import patternkeep.io.SpellChecker;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.levels.LevelRunner;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.syntax.ScriptIdentifier;
import patternkeep.script.values.BooleanValue;
import patternkeep.script.values.NumberValue;
import patternkeep.script.values.ScriptValue;
import patternkeep.script.values.StringValue;

/** What a lesson's drill can use: the world, the output that the learner reads, and the script's variables. */
public final class DrillContext {
    private final ScriptContext context;
    private final FilePosition position;

    DrillContext(ScriptContext context, FilePosition position) {
        this.context = context;
        this.position = position;
    }

    public void print(String line) {
        context.printAll(List.of(line), position);
    }

    /** Sets a variable that the lesson's script, goals and text can use. */
    public void setVariable(String name, double number) {
        setVariable(name, NumberValue.checked(number, position));
    }

    public void setVariable(String name, String text) {
        setVariable(name, StringValue.checked(text, position));
    }

    public void setVariable(String name, boolean value) {
        setVariable(name, new BooleanValue(value));
    }

    private void setVariable(String name, ScriptValue value) {
        context.variables().put(new ScriptIdentifier(SpellChecker.normalise(name), name, position), value);
    }

    /** Damages a creature in the world, so that the learner sees the hit. */
    public void hit(Creature target, int damage) {
        context.world().combat().hit(target, damage);
    }

    public void tick(int ticks) {
        context.tickRunner().advance(ticks, context, position);
    }

    /** Runs the lesson's world. After each {@code resume}, {@code world()} returns a new object. */
    public LevelRunner levelRunner() {
        return context.levelRunner();
    }
}
