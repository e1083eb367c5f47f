/** The widgets and dialogs that show and reset the progress in the lessons. */
@NullMarked
package patternkeep.view.lessons.progress;

import org.jspecify.annotations.NullMarked;
