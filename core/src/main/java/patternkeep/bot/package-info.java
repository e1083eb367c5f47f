/**
 * A bot that plays levels. It uses the Strategy pattern: an object that can be swapped decides each move. The bot reads
 * only what a player could see, and acts only through commands and the rewind key.
 */
@NullMarked
package patternkeep.bot;

import org.jspecify.annotations.NullMarked;
