/**
 * Strategy. A level does not care who plays it, so whoever decides the next move is an object that can be swapped. The
 * bot reads what a player could see, and acts only by commands and the rewind key.
 */
@NullMarked
package patternkeep.bot;

import org.jspecify.annotations.NullMarked;
