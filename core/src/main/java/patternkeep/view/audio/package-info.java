/** Sound effects and music. With no audio device, a Null Object replaces the speaker. */
@NullMarked
package patternkeep.view.audio;

import org.jspecify.annotations.NullMarked;
