/** The file format of both replays and saves: a header, then chunks that are only appended. */
@NullMarked
package patternkeep.replay.format;

import org.jspecify.annotations.NullMarked;
