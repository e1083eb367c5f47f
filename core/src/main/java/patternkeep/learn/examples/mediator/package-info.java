/** Mediator: shamans that write into a goblin, and a war band that talks through one horn. */
@NullMarked
package patternkeep.learn.examples.mediator;

import org.jspecify.annotations.NullMarked;
