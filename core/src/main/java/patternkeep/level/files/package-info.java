/** TODO say what this package is for. */
@NullMarked
package patternkeep.level.files;

import org.jspecify.annotations.NullMarked;
