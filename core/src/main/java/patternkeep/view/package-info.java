/** Graphics, sound and screens. This code reads and observes the world, and changes it only by sending commands. */
@NullMarked
package patternkeep.view;

import org.jspecify.annotations.NullMarked;
