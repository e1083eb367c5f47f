package patternkeep.tools.lessons;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patternkeep.tools.text.Spelling;

/** Fills in the {@code $name} blanks that rolls and cards leave in a lesson. */
final class Blanks {
    private static final Pattern BLANK = Pattern.compile("\\$(\\p{L}+)");

    private Blanks() {}

    /** A dollar sign before any other word stays as it is. */
    static String fill(String text, Map<String, String> values) {
        return BLANK.matcher(text)
                .replaceAll(found ->
                        Matcher.quoteReplacement(values.getOrDefault(Spelling.fold(found.group(1)), found.group())));
    }
}
