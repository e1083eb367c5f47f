/**
 * Memento. A checkpoint must bring back everything, down to the order of shields, but the class that stores it should
 * not know the world's private fields. So the world writes and reads its own state, and others hold a snapshot that
 * they cannot look into. Participants, such as shields, have their fields saved for them.
 */
@NullMarked
package patternkeep.rules.history;

import org.jspecify.annotations.NullMarked;
