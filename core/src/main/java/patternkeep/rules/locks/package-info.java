/** Things that block the way until conditions are met: gates, and the ward of the king. */
@NullMarked
package patternkeep.rules.locks;

import org.jspecify.annotations.NullMarked;
