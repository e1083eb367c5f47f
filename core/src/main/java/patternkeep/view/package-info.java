/** The presentation. It reads the world and observes it, and changes it only by sending commands. */
@NullMarked
package patternkeep.view;

import org.jspecify.annotations.NullMarked;
