/**
 * A small synthesiser that turns text files into WAV files. It uses only {@link StrictMath} and seeded noise, so every
 * JDK gives the same bytes.
 */
@NullMarked
package patternkeep.assets.sound;

import org.jspecify.annotations.NullMarked;
