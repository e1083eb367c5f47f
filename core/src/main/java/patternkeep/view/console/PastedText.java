package patternkeep.view.console;

import java.text.Normalizer;
import java.util.Optional;
import patternkeep.script.GameConsole;

/**
 * Clipboard text put into a line, as a terminal would take it.
 *
 * @param completeLines the lines that a line break ends, which run at once
 * @param rest what follows the last break, and waits for more
 */
record PastedText(String completeLines, String rest) {
    static final String TOO_LARGE_MESSAGE = "a paste holds at most 20,000 characters, in 200 lines of up to 500";

    private static final int MAX_CHARACTERS = 20_000;

    /** Empty if it is too large to take. */
    static Optional<PastedText> of(String before, String clipboard) {
        if (clipboard.length() > MAX_CHARACTERS) {
            return Optional.empty();
        }
        String text =
                before + Normalizer.normalize(clipboard, Normalizer.Form.NFC).replace("\uFEFF", "");
        int cut = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
        PastedText paste = new PastedText(text.substring(0, cut), text.substring(cut));
        boolean fits = text.lines().count() <= GameConsole.MAX_LINES
                && text.lines().allMatch(line -> line.codePoints().count() <= GameConsole.MAX_LINE_LENGTH);
        return fits ? Optional.of(paste) : Optional.empty();
    }
}
