/** TODO say what this package is for. */
@NullMarked
package patternkeep.view.lens.model;

import org.jspecify.annotations.NullMarked;
