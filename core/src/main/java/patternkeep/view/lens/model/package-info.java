/**
 * The state behind the lens's screens: the chosen event, the position in its trace, and a what-if. It draws nothing.
 */
@NullMarked
package patternkeep.view.lens.model;

import org.jspecify.annotations.NullMarked;
