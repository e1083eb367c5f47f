/** The Arena: a very large fight, shown with the time that each frame takes. */
@NullMarked
package patternkeep.view.arena;

import org.jspecify.annotations.NullMarked;
