/** TODO say what this package is for. */
@NullMarked
package patternkeep.script.syntax;

import org.jspecify.annotations.NullMarked;
