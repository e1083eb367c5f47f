package patternkeep.tools.console;

import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;
import patternkeep.tools.text.Printable;

/** A string. */
record Text(String value) implements Value {
    static Text checked(String value, Place place) {
        if (value.codePointCount(0, value.length()) > Limits.STRING_LETTERS) {
            throw new BadInput(place, Limits.beyond(Limits.STRING_LETTERS, "characters in a string"));
        }
        return new Text(value);
    }

    @Override
    public String shown() {
        return value;
    }

    @Override
    public String written() {
        return "\"" + value.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
    }

    @Override
    public String described() {
        return "the string " + Printable.quoted(value);
    }
}
