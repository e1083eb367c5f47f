/** TODO say what this package is for. */
@NullMarked
package patternkeep.view.common;

import org.jspecify.annotations.NullMarked;
