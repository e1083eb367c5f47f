/** The Arena's instruments: what a frame costs, and where the time goes. */
@NullMarked
package patternkeep.view.arena;

import org.jspecify.annotations.NullMarked;
