package patternkeep.script.values;

import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;

/** What an expression comes to. No type ever turns into another. */
public sealed interface ScriptValue permits NumberValue, StringValue, BooleanValue {
    /** As {@code print} shows it. */
    String toText();

    /** As a script would write it. */
    default String toSource() {
        return toText();
    }

    /** Its type and itself, for a message. */
    String describe();

    default double asNumber(FilePosition position) {
        throw new BadInputException(position, "expected a number, but found " + describe());
    }

    default boolean asBoolean(FilePosition position) {
        throw new BadInputException(position, "expected true or false, but found " + describe());
    }
}
