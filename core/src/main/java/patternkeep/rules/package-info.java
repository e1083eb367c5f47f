/**
 * The simulation. Nothing in or below this package uses a display, a speaker, a file or a clock, so the same commands
 * always give the same world. Each package below is one part of the game, and most show one pattern.
 */
@NullMarked
package patternkeep.rules;

import org.jspecify.annotations.NullMarked;
