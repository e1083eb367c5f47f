/** Finds, checks and decodes the pictures that a lesson shows. */
@NullMarked
package patternkeep.learn.lessons.pictures;

import org.jspecify.annotations.NullMarked;
