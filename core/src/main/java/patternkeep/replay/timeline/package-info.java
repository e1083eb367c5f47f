/** The recent history of a play: snapshots, and the commands between them. Rewind, replays and saves all use it. */
@NullMarked
package patternkeep.replay.timeline;

import org.jspecify.annotations.NullMarked;
