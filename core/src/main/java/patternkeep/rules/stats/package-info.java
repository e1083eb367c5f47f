/**
 * Mediator. Spells start and end all the time, and a goblin should not have to keep track of them. It asks the broker
 * for its attack or defense, and the broker passes the query to the modifiers that are subscribed for that goblin.
 * Neither side holds the other. So a spell ends by closing one subscription, and no value has to be changed back.
 */
@NullMarked
package patternkeep.rules.stats;

import org.jspecify.annotations.NullMarked;
