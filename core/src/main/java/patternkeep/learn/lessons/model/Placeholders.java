package patternkeep.learn.lessons.model;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patternkeep.io.SpellChecker;

/** Replaces each {@code $name} in a lesson with a rolled value, or with the learner's cards. */
final class Placeholders {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$(\\p{L}+)");

    private Placeholders() {}

    /** A dollar sign before any other word stays as it is. */
    static String fill(String text, Map<String, String> values) {
        return PLACEHOLDER
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        values.getOrDefault(SpellChecker.normalise(found.group(1)), found.group())));
    }
}
