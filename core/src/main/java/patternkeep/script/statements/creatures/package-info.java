/** TODO say what this package is for. */
@NullMarked
package patternkeep.script.statements.creatures;

import org.jspecify.annotations.NullMarked;
