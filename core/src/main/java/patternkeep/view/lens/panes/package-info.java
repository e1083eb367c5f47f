/** TODO say what this package is for. */
@NullMarked
package patternkeep.view.lens.panes;

import org.jspecify.annotations.NullMarked;
