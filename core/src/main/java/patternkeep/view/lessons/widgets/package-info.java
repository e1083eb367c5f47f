/** The text, the scene and the step-through screen that lessons and exercises share. */
@NullMarked
package patternkeep.view.lessons.widgets;

import org.jspecify.annotations.NullMarked;
