/** Observer: boots that know every trap, and the ways in which listeners come, go and fail to go. */
@NullMarked
package patternkeep.learn.examples.observer;

import org.jspecify.annotations.NullMarked;
