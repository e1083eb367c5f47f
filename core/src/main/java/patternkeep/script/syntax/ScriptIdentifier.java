package patternkeep.script.syntax;

import java.util.Collection;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.PrintableText;
import patternkeep.io.SpellChecker;
import patternkeep.rules.HasTextId;

/**
 * A name in a script, with its position.
 *
 * @param key the name in lower case. Names with equal keys are the same name.
 * @param typed the name as the user wrote it
 */
public record ScriptIdentifier(String key, String typed, FilePosition position) {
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
