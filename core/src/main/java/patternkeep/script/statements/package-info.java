/** The statements for values, time, input and undo. Each is one record with an {@code execute} method. */
@NullMarked
package patternkeep.script.statements;

import org.jspecify.annotations.NullMarked;
