/** Splits a line into tokens, and reads names and keywords from them. */
@NullMarked
package patternkeep.script.syntax;

import org.jspecify.annotations.NullMarked;
