/** The one file format of replays and saves: a header, then chunks that are only ever appended. */
@NullMarked
package patternkeep.replay.format;

import org.jspecify.annotations.NullMarked;
