/** The statements that define, run, list and bind macros. */
@NullMarked
package patternkeep.script.macros;

import org.jspecify.annotations.NullMarked;
