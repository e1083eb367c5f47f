/** Mediator: shamans that change a goblin directly, and raiders that send messages through a mediator. */
@NullMarked
package patternkeep.learn.examples.mediator;

import org.jspecify.annotations.NullMarked;
