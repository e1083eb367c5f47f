/**
 * Memento. A checkpoint must bring back everything, down to the order of shields, yet whoever keeps it has no business
 * inside the world. So each object writes and reads its own state, and the keeper holds an opaque snapshot.
 */
@NullMarked
package patternkeep.rules.history;

import org.jspecify.annotations.NullMarked;
