/** A user's own classes in the window: reloading them when a file is saved, and showing their errors and their output. */
@NullMarked
package patternkeep.view.usercode;

import org.jspecify.annotations.NullMarked;
