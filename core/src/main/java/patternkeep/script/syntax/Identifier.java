package patternkeep.script.syntax;

import java.util.Collection;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.PrintableText;
import patternkeep.io.SpellChecker;
import patternkeep.rules.HasTextId;

/** A word where a script wrote it. Two names are the same if their keys are, whatever case they were typed in. */
public record Identifier(String key, String typed, FilePosition position) {
    public String quoted() {
        return PrintableText.quote(typed);
    }

    public BadInputException unknownError(String what, Collection<String> known) {
        return new BadInputException(position, SpellChecker.unknownWordMessage(what, typed, known));
    }

    public <E extends HasTextId> E matchOneOf(String what, E[] choices) {
        return HasTextId.find(choices, key).orElseThrow(() -> unknownError(what, HasTextId.ids(choices)));
    }
}
