package patternkeep.view.console;

import java.text.Normalizer;
import java.util.Optional;
import patternkeep.tools.console.Console;

/**
 * Clipboard text put into a line, as a terminal would take it.
 *
 * @param complete the lines that a line break ends, which run at once
 * @param rest what follows the last break, and waits for more
 */
record Paste(String complete, String rest) {
    static final String REFUSAL = "a paste holds at most 20,000 characters, in 200 lines of up to 500";

    private static final int MOST_CHARACTERS = 20_000;

    /** Empty if it is too large to take. */
    static Optional<Paste> of(String before, String clipboard) {
        if (clipboard.length() > MOST_CHARACTERS) {
            return Optional.empty();
        }
        String text =
                before + Normalizer.normalize(clipboard, Normalizer.Form.NFC).replace("\uFEFF", "");
        int cut = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
        Paste paste = new Paste(text.substring(0, cut), text.substring(cut));
        boolean fits = text.lines().count() <= Console.MOST_LINES
                && text.lines().allMatch(line -> line.codePoints().count() <= Console.LONGEST_LINE);
        return fits ? Optional.of(paste) : Optional.empty();
    }
}
