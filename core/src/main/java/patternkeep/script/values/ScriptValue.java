package patternkeep.script.values;

import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;

/** The result of an expression. A value is never converted to another type. */
public sealed interface ScriptValue permits NumberValue, StringValue, BooleanValue {
    /** As {@code print} shows it. */
    String toText();

    /** As a script would write it. */
    default String toSource() {
        return toText();
    }

    /** Its type and value, for an error message. */
    String describe();

    default double asNumber(FilePosition position) {
        throw new BadInputException(position, "expected a number, but found " + describe());
    }

    default boolean asBoolean(FilePosition position) {
        throw new BadInputException(position, "expected true or false, but found " + describe());
    }
}
