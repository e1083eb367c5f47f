/** The screen on which a level is played, and those that follow it: pause, death, victory, upgrade and ending. */
@NullMarked
package patternkeep.view.play;

import org.jspecify.annotations.NullMarked;
