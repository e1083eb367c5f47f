/** A parsed lesson: its pages, the activity on each page, and the runs of their scripts. */
@NullMarked
package patternkeep.learn.lessons.model;

import org.jspecify.annotations.NullMarked;
