/** The kinds of question in a lesson, the rules for passing them, and the test that gives mastery. */
@NullMarked
package patternkeep.learn.lessons.questions;

import org.jspecify.annotations.NullMarked;
