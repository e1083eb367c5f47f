/** TODO say what this package is for. */
@NullMarked
package patternkeep.script.values;

import org.jspecify.annotations.NullMarked;
