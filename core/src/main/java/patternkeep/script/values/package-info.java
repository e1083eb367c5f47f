/** The three types of value in the console language: numbers, strings and booleans. */
@NullMarked
package patternkeep.script.values;

import org.jspecify.annotations.NullMarked;
