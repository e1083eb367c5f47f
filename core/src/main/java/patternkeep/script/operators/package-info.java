/**
 * The arithmetic operators of the console language. To add one, implement {@link InfixOperator}, as the four built-in
 * operators do.
 */
@NullMarked
package patternkeep.script.operators;

import org.jspecify.annotations.NullMarked;
