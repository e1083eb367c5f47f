/** TODO say what this package is for. */
@NullMarked
package patternkeep.input;

import org.jspecify.annotations.NullMarked;
