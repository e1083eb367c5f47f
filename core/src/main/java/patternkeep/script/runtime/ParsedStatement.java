package patternkeep.script.runtime;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.io.FilePosition;
import patternkeep.io.PrintableText;
import patternkeep.rules.Role;

/**
 * A statement, with the line that it was read from.
 *
 * @param macroName the name of the macro that it belongs to, or nothing
 */
@Role(pattern = COMMAND, as = "concrete command")
public record ParsedStatement(
        Statement statement, Effect effect, FilePosition position, String source, String macroName) {
    /** What a statement can do to the world, as far as is known before it runs. */
    public enum Effect {
        NONE,
        MAY_CHANGE,
        CHANGES
    }

    public void execute(ScriptContext context) {
        statement.execute(context);
    }

    public boolean mayChangeWorld() {
        return effect != Effect.NONE;
    }

    public String quoted() {
        return PrintableText.quote(source.strip());
    }
}
