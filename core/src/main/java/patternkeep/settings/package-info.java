/**
 * The player's settings, as immutable values, and the code that reads and writes {@code settings.toml}.
 *
 * <p>Start with {@link patternkeep.settings.Settings} and {@link patternkeep.settings.SettingsFile}. The {@code Toml}
 * classes split the file into statements, so that comments are kept and one syntax error loses only one entry.
 */
@NullMarked
package patternkeep.settings;

import org.jspecify.annotations.NullMarked;
