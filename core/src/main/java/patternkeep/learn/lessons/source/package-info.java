/** Finds the classes, members and calls that a lesson names, by today's names or by those of lesson format 1. */
@NullMarked
package patternkeep.learn.lessons.source;

import org.jspecify.annotations.NullMarked;
