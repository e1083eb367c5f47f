/** The statements that add, change and list creatures. Each is one record with an {@code execute} method. */
@NullMarked
package patternkeep.script.statements.creatures;

import org.jspecify.annotations.NullMarked;
