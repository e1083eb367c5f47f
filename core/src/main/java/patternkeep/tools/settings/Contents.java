package patternkeep.tools.settings;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;
import patternkeep.tools.text.UserText;

/**
 * What a file holds.
 *
 * @param usable whether the settings come from a file, and do not just stand in for one
 * @param tooNew the notice for a file that a newer game wrote
 */
record Contents(Settings settings, boolean usable, Layout layout, Findings findings, Optional<String> tooNew) {
    // Far more than a person writes, and little enough to be read at once however it is filled.
    static final int MOST_BYTES = 64 * 1024;
    static final int MOST_LINES = 2000;

    static Contents none() {
        return new Contents(Settings.defaults(), false, new Layout(), new Findings(), Optional.empty());
    }

    /** What the game has just written. */
    static Contents clean(Settings settings, Layout layout) {
        return new Contents(settings, true, layout, new Findings(), Optional.empty());
    }

    static boolean fits(String text) {
        return text.getBytes(StandardCharsets.UTF_8).length <= MOST_BYTES
                && text.lines().count() <= MOST_LINES;
    }

    static Contents unreadable(BadInput fault) {
        Contents contents = none();
        contents.findings.drop(new BadInput(fault.place(), fault.reason() + " (using the defaults)"));
        return contents;
    }

    static Contents of(String name, byte[] bytes) {
        Findings findings = new Findings();
        try {
            String text = decode(name, bytes, findings);
            if (text.lines().count() > MOST_LINES) {
                throw new BadInput(
                        Place.startOf(name), "the file is longer than the limit of " + MOST_LINES + " lines");
            }
            return Reading.of(new Source(name, text), findings);
        } catch (BadInput fault) {
            return unreadable(fault);
        }
    }

    /** Every name that the game knows is ASCII, so one accent in an old code page need not cost the whole file. */
    private static String decode(String name, byte[] bytes, Findings findings) {
        try {
            return UserText.decode(name, bytes);
        } catch (BadInput fault) {
            findings.drop(fault);
            return UserText.decode(name, bytes, StandardCharsets.ISO_8859_1);
        }
    }
}
