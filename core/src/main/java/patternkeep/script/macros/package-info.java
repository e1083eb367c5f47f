/** TODO say what this package is for. */
@NullMarked
package patternkeep.script.macros;

import org.jspecify.annotations.NullMarked;
