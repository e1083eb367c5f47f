/** Opens the files of a map: from the disk, from the class path, or from a copy in memory. */
@NullMarked
package patternkeep.level.files;

import org.jspecify.annotations.NullMarked;
