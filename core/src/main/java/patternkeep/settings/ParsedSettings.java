package patternkeep.settings;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.TextDecoder;

/**
 * What a file holds.
 *
 * @param fromFile whether the settings come from a file, and do not just stand in for one
 * @param newerVersionNotice the notice for a file that a newer game wrote
 */
record ParsedSettings(
        Settings settings,
        boolean fromFile,
        SettingsWriter writer,
        SettingsProblems problems,
        Optional<String> newerVersionNotice) {
    // Far more than a person writes, and little enough to be read at once however it is filled.
    static final int MAX_BYTES = 64 * 1024;
    static final int MAX_LINES = 2000;

    static ParsedSettings defaults() {
        return new ParsedSettings(
                Settings.defaults(), false, new SettingsWriter(), new SettingsProblems(), Optional.empty());
    }

    /** What the game has just written. */
    static ParsedSettings justWritten(Settings settings, SettingsWriter writer) {
        return new ParsedSettings(settings, true, writer, new SettingsProblems(), Optional.empty());
    }

    static boolean fitsLimits(String text) {
        return text.getBytes(StandardCharsets.UTF_8).length <= MAX_BYTES
                && text.lines().count() <= MAX_LINES;
    }

    static ParsedSettings unreadable(BadInputException error) {
        ParsedSettings parsed = defaults();
        parsed.problems.addError(new BadInputException(error.position(), error.reason() + " (using the defaults)"));
        return parsed;
    }

    static ParsedSettings parse(String name, byte[] bytes) {
        SettingsProblems problems = new SettingsProblems();
        try {
            String text = decode(name, bytes, problems);
            if (text.lines().count() > MAX_LINES) {
                throw new BadInputException(
                        FilePosition.startOf(name), "the file is longer than the limit of " + MAX_LINES + " lines");
            }
            return SettingsParser.parse(new TomlSource(name, text), problems);
        } catch (BadInputException error) {
            return unreadable(error);
        }
    }

    /** Every name that the game knows is ASCII, so one accent in an old code page need not cost the whole file. */
    private static String decode(String name, byte[] bytes, SettingsProblems problems) {
        try {
            return TextDecoder.decode(name, bytes);
        } catch (BadInputException error) {
            problems.addError(error);
            return TextDecoder.decode(name, bytes, StandardCharsets.ISO_8859_1);
        }
    }
}
