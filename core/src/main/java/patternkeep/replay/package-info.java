/** Plays back and checks recordings, and keeps the folder of replays. */
@NullMarked
package patternkeep.replay;

import org.jspecify.annotations.NullMarked;
