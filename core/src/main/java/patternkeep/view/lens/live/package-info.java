/** TODO say what this package is for. */
@NullMarked
package patternkeep.view.lens.live;

import org.jspecify.annotations.NullMarked;
