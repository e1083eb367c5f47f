/** Sound. With no audio device a Null Object takes the speaker's place, and nothing else has to know. */
@NullMarked
package patternkeep.view.audio;

import org.jspecify.annotations.NullMarked;
