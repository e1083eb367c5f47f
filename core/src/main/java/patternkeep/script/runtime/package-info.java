/**
 * What statements run with: the {@link ScriptContext} and its parts, such as names, limits, undo and macros. {@link
 * Statement} is here because undo and macros hold statements.
 */
@NullMarked
package patternkeep.script.runtime;

import org.jspecify.annotations.NullMarked;
