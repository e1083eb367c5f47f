/** Finds events during play, for breaking on a pattern and for the "Live patterns" overlay. */
@NullMarked
package patternkeep.view.lens.live;

import org.jspecify.annotations.NullMarked;
