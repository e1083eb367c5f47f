package patternkeep.view.editor.model;

import java.util.regex.Pattern;

/** Repairs code that was copied from a web page, a slide or a PDF, so that it compiles as it looks. */
final class PastedCodeCleaner {
    private static final Pattern OTHER_SPACES = Pattern.compile("\\p{Zs}");
    private static final Pattern OTHER_LINE_BREAKS = Pattern.compile("\\R");

    /** Control characters, halves of surrogate pairs, soft hyphens, zero-width spaces and byte-order marks. */
    private static final Pattern INVISIBLE =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\x{AD}\\x{200B}\\x{2060}\\x{FEFF}&&[^\\n]]");

    private static final String TYPOGRAPHIC = "“”„‘’‚–−";
    private static final String PLAIN = "\"\"\"'''--";

    private PastedCodeCleaner() {}

    /** {@code before} and {@code after} are the text around the paste. Comments and strings keep their curly quotes. */
    static String clean(String before, String pasted, String after) {
        String lines = OTHER_LINE_BREAKS.matcher(pasted).replaceAll("\n");
        char[] cleaned =
                withPlainSpaces(lines.replace("\t", TypingCommands.INDENT)).toCharArray();
        IndexedText whole = new IndexedText(before + new String(cleaned) + after);
        for (int i = 0; i < cleaned.length; i++) {
            int found = TYPOGRAPHIC.indexOf(cleaned[i]);
            if (found >= 0 && whole.isCode(before.length() + i)) {
                cleaned[i] = PLAIN.charAt(found);
            }
        }
        return new String(cleaned);
    }

    static String withPlainSpaces(String text) {
        return INVISIBLE.matcher(OTHER_SPACES.matcher(text).replaceAll(" ")).replaceAll("");
    }
}
