package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;
import patternkeep.tools.text.Place;
import patternkeep.tools.text.Printable;

/**
 * A statement, with the line that it was read from.
 *
 * @param macro the name of the macro that it belongs to, or nothing
 */
@Role(pattern = COMMAND, as = "concrete command")
record Step(Statement statement, Keyword.Effect effect, Place place, String source, String macro) {
    void execute(Context context) {
        statement.execute(context);
    }

    boolean mayChangeWorld() {
        return effect != Keyword.Effect.NONE;
    }

    String quoted() {
        return Printable.quoted(source.strip());
    }
}
