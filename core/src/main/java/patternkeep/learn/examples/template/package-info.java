/** Template Method: two levels that each keep the order of their steps, and one skeleton that keeps it for both. */
@NullMarked
package patternkeep.learn.examples.template;

import org.jspecify.annotations.NullMarked;
