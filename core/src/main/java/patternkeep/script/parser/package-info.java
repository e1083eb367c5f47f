/** TODO say what this package is for. */
@NullMarked
package patternkeep.script.parser;

import org.jspecify.annotations.NullMarked;
