/** Template Method: two levels that each have their own loop, and a template that holds the loop for both. */
@NullMarked
package patternkeep.learn.examples.template;

import org.jspecify.annotations.NullMarked;
