package patternkeep.script.values;

import patternkeep.io.FilePosition;
import patternkeep.io.PrintableText;
import patternkeep.script.syntax.ScriptLimits;

/** A string. */
public record StringValue(String value) implements ScriptValue {
    public static StringValue checked(String value, FilePosition position) {
        if (value.codePointCount(0, value.length()) > ScriptLimits.MAX_STRING_LENGTH) {
            throw ScriptLimits.exceeded(position, ScriptLimits.MAX_STRING_LENGTH, "characters in a string");
        }
        return new StringValue(value);
    }

    @Override
    public String toText() {
        return value;
    }

    @Override
    public String toSource() {
        return "\"" + value.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
    }

    @Override
    public String describe() {
        return "the string " + PrintableText.quote(value);
    }
}
