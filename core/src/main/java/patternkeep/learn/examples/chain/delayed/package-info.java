/** Chain of Responsibility with handlers that need time: time limits, and answers that come later. */
@NullMarked
package patternkeep.learn.examples.chain.delayed;

import org.jspecify.annotations.NullMarked;
