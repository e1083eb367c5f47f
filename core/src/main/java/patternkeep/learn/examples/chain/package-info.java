/**
 * Chain of Responsibility: armour without the pattern, and chains that approve, broadcast, escalate, validate and
 * intercept.
 */
@NullMarked
package patternkeep.learn.examples.chain;

import org.jspecify.annotations.NullMarked;
