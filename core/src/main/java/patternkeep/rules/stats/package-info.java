/**
 * Mediator. Spells come and go, and a goblin should not have to track who has blessed it. It asks the broker for its
 * attack or defense; the broker passes the question to the modifiers subscribed for that goblin. Neither side holds
 * the other, so a spell ends by closing one subscription and nothing has to be undone.
 */
@NullMarked
package patternkeep.rules.stats;

import org.jspecify.annotations.NullMarked;
