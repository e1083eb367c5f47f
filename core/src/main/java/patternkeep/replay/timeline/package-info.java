/** The past of a play: snapshots, and the commands between them. Rewind, replays and saves all rest on it. */
@NullMarked
package patternkeep.replay.timeline;

import org.jspecify.annotations.NullMarked;
