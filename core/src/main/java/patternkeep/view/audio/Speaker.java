package patternkeep.view.audio;

import static patternkeep.rules.DesignPattern.NULL_OBJECT;

import com.badlogic.gdx.utils.Disposable;
import patternkeep.rules.Role;

/** Plays the files of {@code assets/sound} by name. */
@Role(pattern = NULL_OBJECT, as = "abstract object")
public interface Speaker extends Disposable {
    /** Loudness runs from 0 to 1, and pan from -1, left, to 1, right. */
    void play(String sound, float loudness, float pan);

    /** Keeps a looping effect playing. It fades out unless this is called before each {@link #keepMusicPlaying}. */
    void keepLooping(String sound, float loudness, float pan);

    /** Keeps this music playing, and fades out any other. Call it once a frame: it advances every fade. */
    void keepMusicPlaying(String music);

    default void play(String sound) {
        play(sound, 1, 0);
    }
}
