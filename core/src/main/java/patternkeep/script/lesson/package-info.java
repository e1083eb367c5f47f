/** TODO say what this package is for. */
@NullMarked
package patternkeep.script.lesson;

import org.jspecify.annotations.NullMarked;
