/** Parses lines into statements. {@code help} and completion are here too, because they read the same table. */
@NullMarked
package patternkeep.script.parser;

import org.jspecify.annotations.NullMarked;
