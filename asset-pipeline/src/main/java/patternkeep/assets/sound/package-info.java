/**
 * A small synthesiser that turns text recipes into WAV files. It keeps to {@link StrictMath} and seeded noise, so every
 * JDK gives the same bytes.
 */
@NullMarked
package patternkeep.assets.sound;

import org.jspecify.annotations.NullMarked;
