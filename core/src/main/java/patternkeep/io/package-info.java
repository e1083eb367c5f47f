/**
 * Reads and writes the user's files: decoding text, errors with a position in a file, suggestions for typos, atomic
 * writes, backups and locks.
 */
@NullMarked
package patternkeep.io;

import org.jspecify.annotations.NullMarked;
