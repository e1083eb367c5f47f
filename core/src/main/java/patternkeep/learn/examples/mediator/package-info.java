/** Mediator: shamans that change a goblin directly, and mediators that pass messages, one of them as a stream. */
@NullMarked
package patternkeep.learn.examples.mediator;

import org.jspecify.annotations.NullMarked;
