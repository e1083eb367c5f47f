/**
 * The simulation. Nothing in or below this package touches a display, a speaker, a file or a clock, so the same
 * commands always give the same world. Each package below is one concern of the game and the home of one pattern.
 */
@NullMarked
package patternkeep.rules;

import org.jspecify.annotations.NullMarked;
