/** What bars the way until something is done: gates, bells, and the ward of the king. */
@NullMarked
package patternkeep.rules.locks;

import org.jspecify.annotations.NullMarked;
