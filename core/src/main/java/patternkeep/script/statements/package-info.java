/** TODO say what this package is for. */
@NullMarked
package patternkeep.script.statements;

import org.jspecify.annotations.NullMarked;
