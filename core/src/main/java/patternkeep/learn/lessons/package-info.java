/** Lessons as data: what is on each page, and what running it comes to. Nothing here needs a display. */
@NullMarked
package patternkeep.learn.lessons;

import org.jspecify.annotations.NullMarked;
