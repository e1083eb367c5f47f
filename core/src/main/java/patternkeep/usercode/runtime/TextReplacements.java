package patternkeep.usercode.runtime;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A user's code calls these in place of the JDK's methods of the same name. They give the same text on every machine,
 * and they charge for a result that is much larger than its input.
 */
public final class TextReplacements {
    private static final Pattern FORMAT_SPECIFIER = Pattern.compile("%[^a-zA-Z%]*[a-zA-Z%]");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,10}");

    private TextReplacements() {}

    public static String repeat(String text, int count) {
        chargeCharacters((long) text.length() * count);
        return text.repeat(count);
    }

    public static String replace(String text, CharSequence target, CharSequence replacement) {
        chargeCharacters((text.length() + 1L) * replacement.length() / Math.max(1, target.length()));
        SizeCharges.chargePairs(text, target);
        return text.replace(target, replacement);
    }

    public static String toUpperCase(String text) {
        return text.toUpperCase(Locale.ROOT);
    }

    public static String toLowerCase(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    public static String format(String format, Object[] arguments) {
        return format(Locale.ROOT, format, arguments);
    }

    /** {@code %n} is always a line feed, also on Windows. */
    public static String format(Locale locale, String format, Object[] arguments) {
        String portable = FORMAT_SPECIFIER.matcher(format).replaceAll(specifier -> {
            NUMBER.matcher(specifier.group())
                    .results()
                    .forEach(width -> chargeCharacters(Long.parseLong(width.group())));
            return specifier.group().equals("%n") ? "\n" : Matcher.quoteReplacement(specifier.group());
        });
        return String.format(locale, portable, arguments);
    }

    public static String lineSeparator() {
        return "\n";
    }

    public static boolean matches(String text, String regex) {
        return matcher(Pattern.compile(regex), text).matches();
    }

    public static String[] split(String text, String regex) {
        return split(text, regex, 0);
    }

    public static String[] split(String text, String regex, int limit) {
        return Pattern.compile(regex).split(new CountedText(text), limit);
    }

    public static String replaceAll(String text, String regex, String replacement) {
        chargeCharacters((text.length() + 1L) * replacement.length());
        return matcher(Pattern.compile(regex), text).replaceAll(replacement);
    }

    public static String replaceFirst(String text, String regex, String replacement) {
        return matcher(Pattern.compile(regex), text).replaceFirst(replacement);
    }

    public static Matcher matcher(Pattern pattern, CharSequence text) {
        return pattern.matcher(new CountedText(text.toString()));
    }

    private static void chargeCharacters(long count) {
        StepMeter.chargeItems(count / SizeCharges.CHARACTERS_IN_AN_ITEM);
    }

    /** A regular expression may read one character very many times. This text charges for each read. */
    private record CountedText(String text) implements CharSequence {
        @Override
        public char charAt(int index) {
            StepMeter.chargeItems(1);
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            chargeCharacters((long) end - start);
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
