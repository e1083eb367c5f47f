/** The lens's screen: the frozen world, the recent past, and the real calls and source of one thing that happened. */
@NullMarked
package patternkeep.view.lens;

import org.jspecify.annotations.NullMarked;
