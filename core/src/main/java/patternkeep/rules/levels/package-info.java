/**
 * Template Method. A level of the keep and a script's arena run the same course: set up, play until decided, reward.
 * The order is written once, in {@code Course}, and each kind of level fills in the steps.
 */
@NullMarked
package patternkeep.rules.levels;

import org.jspecify.annotations.NullMarked;
