/** What several screens share: the tick clock, the commands from input, and a wide panel layout. */
@NullMarked
package patternkeep.view.common;

import org.jspecify.annotations.NullMarked;
