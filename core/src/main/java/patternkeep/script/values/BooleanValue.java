package patternkeep.script.values;

import patternkeep.io.FilePosition;

/** True or false. */
public record BooleanValue(boolean value) implements ScriptValue {
    @Override
    public boolean asBoolean(FilePosition position) {
        return value;
    }

    @Override
    public String toText() {
        return String.valueOf(value);
    }

    @Override
    public String describe() {
        return toText();
    }
}
