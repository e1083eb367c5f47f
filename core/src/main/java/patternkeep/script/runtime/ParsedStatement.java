package patternkeep.script.runtime;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.io.FilePosition;
import patternkeep.io.PrintableText;
import patternkeep.rules.Role;

/**
 * A statement, with the source line that it was parsed from.
 *
 * @param macroName the macro that it is in, or an empty string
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
