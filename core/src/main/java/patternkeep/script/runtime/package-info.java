/** TODO say what this package is for. */
@NullMarked
package patternkeep.script.runtime;

import org.jspecify.annotations.NullMarked;
