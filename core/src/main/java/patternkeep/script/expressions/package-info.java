/** TODO say what this package is for. */
@NullMarked
package patternkeep.script.expressions;

import org.jspecify.annotations.NullMarked;
